package org.ccp.dsl.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Spelling;

/** Checks the shape of one statement, and raises a fault that says what is missing. */
final class StatementReader {
    private final Cursor cursor;
    private final FormulaReader parts;
    private Keyword keyword;

    StatementReader(Cursor cursor) {
        this.cursor = cursor;
        parts = new FormulaReader(cursor);
    }

    /** Leaves the cursor after the statement and its terminator. */
    void read() {
        keyword = Keyword.of(cursor.word()).orElseThrow(this::notAStatement);
        cursor.takeAs(TokenKind.KEYWORD);
        cursor.expect(TokenKind.OPEN, "'(' as in " + keyword.form());
        arguments();
        terminator();
    }

    /** Reads what the table says that the statement has, and its closing bracket. */
    private void arguments() {
        List<StatementArgument> arguments = keyword.arguments();
        for (int index = 0; index < arguments.size(); index++) {
            Slot slot = arguments.get(index).slot();
            // Without a condition, what was read as one is the last argument.
            boolean mayEnd = slot == Slot.SIGNATURE
                    || index > 0 && arguments.get(index - 1).slot() == Slot.CONDITION;
            if (mayEnd && !cursor.at(TokenKind.COMMA) && !cursor.token().kind().startsFormula()) {
                parts.close("',' or " + closer());
                return;
            }
            if (index > 0) {
                String noun = slot == Slot.INITIAL
                        ? "initial state"
                        : arguments.get(index).label();
                parts.comma("',' and the " + noun + " of " + keyword.form());
            }
            reader(slot).run();
        }
        switch (arguments.get(arguments.size() - 1).slot().form()) {
            case FORMULA -> parts.closeFormula(closer());
            case UNION, SUM -> parts.close("'+' or " + closer());
            default -> parts.close(closer());
        }
    }

    private Runnable reader(Slot slot) {
        return switch (slot.form()) {
            case NAME -> () -> parts.name(slot.expected());
            case PATH -> () -> cursor.expect(TokenKind.PATH, slot.expected());
            case TERM -> () -> parts.word(slot.expected());
            case ATOM -> () -> parts.atom(slot.expected());
            case FORMULA -> parts::formula;
            case UNION -> () -> union(slot);
            case SUM -> () -> sum(slot);
            case ATOM_SET -> () -> set(slot, this::listedAtom);
            case FORMULA_SET -> () -> set(slot, this::initialAtom);
        };
    }

    private SyntaxFault.Raised notAStatement() {
        Optional<String> meant = Spelling.nearest(
                cursor.word(),
                Arrays.stream(Keyword.values()).map(Keyword::word).toList());
        return meant.map(word -> cursor.expected("the keyword '" + word + "'", new Detail.Suggestion(word)))
                .orElseGet(() -> cursor.expected("a statement such as Fluent(...) or Action(...)"));
    }

    private void union(Slot slot) {
        do {
            if (cursor.accept(TokenKind.OPEN_SET)) {
                parts.list(TokenKind.CLOSE_SET, this::member);
            } else {
                parts.name(slot.expected());
            }
        } while (cursor.accept(TokenKind.PLUS));
    }

    private void member() {
        if (cursor.isFollowedBy(TokenKind.RANGE)) {
            range();
        } else {
            parts.word("an object");
        }
    }

    private void range() {
        int start = cursor.token().offset();
        String first = number("a number to start the range");
        cursor.advance();
        String last = number("a number to end the range");
        if (first.length() > last.length() || first.length() == last.length() && first.compareTo(last) > 0) {
            throw SyntaxFault.raise(
                    "a range counts upwards: expected " + last + ".." + first,
                    new Span(start, cursor.previous().end() - start),
                    Detail.NONE);
        }
    }

    /** The digits of a number, without leading zeros. */
    private String number(String wanted) {
        String digits = cursor.word();
        if (!Names.isNumber(digits)) {
            throw cursor.expected(wanted);
        }
        cursor.advance();
        return digits.replaceFirst("^0+(?=.)", "");
    }

    private void set(Slot slot, Runnable item) {
        cursor.expect(TokenKind.OPEN_SET, slot.expected());
        parts.list(TokenKind.CLOSE_SET, item);
    }

    private void sum(Slot slot) {
        do {
            parts.atom(slot.expected());
            refuseFraction();
        } while (cursor.accept(TokenKind.PLUS));
        if (cursor.at(TokenKind.TIMES)
                || cursor.word().equals("-")
                || cursor.word().equals("/")) {
            throw cursor.unsupported(
                    "a cost can only add numbers and quantities; for anything else, declare a Quantity and list its values");
        }
    }

    private void listedAtom() {
        parts.atom("an atom");
        if (cursor.accept(TokenKind.EQUAL)) {
            parts.name("a whole number from 0 up");
            refuseFraction();
        }
    }

    private void refuseFraction() {
        if (cursor.word().equals(".") && cursor.isBetweenDigits()) {
            throw cursor.unsupported("costs are whole numbers; use a smaller unit, such as cents");
        }
    }

    private void initialAtom() {
        if (!cursor.token().kind().startsFormula() && !cursor.atWord()) {
            throw cursor.expected("an atom");
        }
        parts.formula();
    }

    private String closer() {
        return "')' to close " + keyword.word() + "(...)";
    }

    /** Leftovers on the same line mean that a bracket came too early, so what was read is not what was meant. */
    private void terminator() {
        if (cursor.accept(TokenKind.STOP)) {
            return;
        }
        cursor.accept(TokenKind.COMMA);
        if (!cursor.at(TokenKind.END)
                && !cursor.startsLine()
                && Keyword.of(cursor.word()).isEmpty()) {
            throw cursor.expected("a new statement, since " + keyword.word() + "(...) is already closed");
        }
    }
}
