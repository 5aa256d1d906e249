package org.ccp.dsl.syntax;

import java.util.Arrays;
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
        arguments().run();
        terminator();
    }

    private Runnable arguments() {
        return switch (keyword) {
            case DOMAIN -> this::type;
            case FLUENT, COMPLEX, STATIC, ACTION -> this::symbol;
            case DEFINED, PRECOND -> this::equation;
            case AXIOM -> this::lastFormula;
            case FACTS -> this::facts;
            case EFFECT -> this::effect;
            case CAUSES -> this::law;
            case FUNCTIONAL -> this::functional;
            case PROBLEM -> this::problem;
        };
    }

    private SyntaxFault.Raised notAStatement() {
        Optional<String> meant = Spelling.nearest(
                cursor.word(),
                Arrays.stream(Keyword.values()).map(Keyword::word).toList());
        return meant.map(word -> cursor.expected("the keyword '" + word + "'", new Detail.Suggestion(word)))
                .orElseGet(() -> cursor.expected("a statement such as Fluent(...) or Action(...)"));
    }

    private void type() {
        parts.name("the name of the type");
        comma("the objects");
        do {
            if (cursor.accept(TokenKind.OPEN_SET)) {
                parts.list(TokenKind.CLOSE_SET, this::member);
            } else {
                parts.name("objects in braces or the name of a type");
            }
        } while (cursor.accept(TokenKind.PLUS));
        parts.close("'+' or " + closer());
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

    private void symbol() {
        parts.atom("the name to declare");
        if (!cursor.at(TokenKind.COMMA) && !cursor.token().kind().startsFormula()) {
            parts.close("',' or " + closer());
            return;
        }
        comma("the signature");
        lastFormula();
    }

    private void equation() {
        parts.atom(keyword == Keyword.DEFINED ? "the complex fluent to define" : "an action");
        comma("the formula");
        lastFormula();
    }

    private void facts() {
        parts.name("the name of a static relation");
        comma("the atoms");
        cursor.expect(TokenKind.OPEN_SET, "'{' and the atoms that are true");
        parts.list(TokenKind.CLOSE_SET, () -> parts.atom("an atom"));
        parts.close(closer());
    }

    private void effect() {
        parts.atom("an action");
        comma("the condition");
        law();
    }

    private void law() {
        parts.formula();
        comma("the literal");
        lastFormula();
    }

    private void functional() {
        parts.atom("a fluent");
        comma("the variable");
        parts.word("a variable");
        parts.close(closer());
    }

    private void problem() {
        parts.name("the name of the problem");
        comma("the initial state");
        cursor.expect(TokenKind.OPEN_SET, "'{' and the atoms that are true at the start");
        parts.list(TokenKind.CLOSE_SET, this::initialAtom);
        comma("the goal");
        lastFormula();
    }

    private void initialAtom() {
        if (!cursor.token().kind().startsFormula() && !cursor.atWord()) {
            throw cursor.expected("an atom");
        }
        parts.formula();
    }

    private void lastFormula() {
        parts.formula();
        parts.closeFormula(closer());
    }

    private void comma(String next) {
        parts.comma("',' and " + next + " of " + keyword.form());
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
