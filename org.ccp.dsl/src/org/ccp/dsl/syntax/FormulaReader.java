package org.ccp.dsl.syntax;

import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Limits;

/** Checks the shape and the depth of formulas, atoms and lists. Precedence is left to the grammar. */
final class FormulaReader {
    private static final String NO_FUNCTIONS =
            "there are no functions with values; make the value an argument, as in loc(jack, l), and allow only one with Functional(loc(x, l), l)";
    private static final String NO_BRACKETS = "arithmetic has no parentheses; multiply them out, as in 2 * n + 2";
    private static final String NO_DIVISION =
            "arithmetic has no division; multiply the other side instead, as in 2 * h = n";

    private final Cursor cursor;

    FormulaReader(Cursor cursor) {
        this.cursor = cursor;
    }

    void formula() {
        formula(0);
    }

    private void formula(int outerDepth) {
        int depth = outerDepth;
        while (true) {
            operand(depth);
            if (cursor.at(TokenKind.IMPLIES) || cursor.at(TokenKind.IFF)) {
                depth = enter(depth);
            } else if (!cursor.accept(TokenKind.AND) && !cursor.accept(TokenKind.OR)) {
                return;
            }
        }
    }

    private void operand(int depth) {
        if (cursor.atWord()
                && (cursor.following().compares() || cursor.following().computes())) {
            comparison();
            return;
        }
        switch (cursor.token().kind()) {
            case NOT -> operand(enter(depth));
            case FORALL, EXISTS -> quantifier(enter(depth));
            case OPEN -> {
                formula(enter(depth));
                closeFormula("')'");
            }
            case TRUTH -> cursor.advance();
            default -> {
                atom("a formula");
                if (cursor.token().kind().compares() || cursor.token().kind().computes()) {
                    throw cursor.unsupported(NO_FUNCTIONS);
                }
            }
        }
    }

    private void comparison() {
        term();
        if (!cursor.token().kind().compares()) {
            throw cursor.at(TokenKind.CLOSE) && cursor.following().computes()
                    ? cursor.unsupported(NO_BRACKETS)
                    : cursor.expected("a comparison such as '=' or '<'");
        }
        cursor.advance();
        term();
    }

    /** Takes a token that nests what follows it one level deeper. */
    private int enter(int depth) {
        if (depth == Limits.NESTING) {
            String message = "this formula is nested more than " + Limits.NESTING + " levels deep, which is the limit";
            throw new SyntaxFault.Raised(
                    new SyntaxFault(Code.LIMIT, message, cursor.token().span(), Detail.NONE));
        }
        cursor.advance();
        return depth + 1;
    }

    private void quantifier(int depth) {
        cursor.expect(TokenKind.OPEN, "'(' and a variable with its type, as in forall(x, block)");
        word("the variable to quantify");
        comma("',' and the type of the variable");
        name("the type of the variable");
        close("')' to end the variable and its type");
        formula(depth);
    }

    void atom(String wanted) {
        name(wanted);
        if (cursor.accept(TokenKind.OPEN)) {
            list(TokenKind.CLOSE, this::term);
        }
    }

    /** The name of a type or a symbol, which cannot be a word of logic. */
    void name(String wanted) {
        cursor.expect(TokenKind.NAME, wanted);
    }

    private void term() {
        word("an object or a variable");
        while (cursor.token().kind().computes()) {
            cursor.advance();
            if (cursor.at(TokenKind.OPEN)) {
                throw cursor.unsupported(NO_BRACKETS);
            }
            word("a number or a variable");
        }
        if (cursor.at(TokenKind.OPEN)
                && cursor.previous().end() == cursor.token().offset()) {
            throw cursor.unsupported(NO_FUNCTIONS);
        }
        if (cursor.at(TokenKind.STRAY) && cursor.word().equals("/")) {
            throw cursor.unsupported(NO_DIVISION);
        }
    }

    /** No formula can stand here, so even {@code true} or {@code and} is a name. */
    void word(String wanted) {
        if (!cursor.atWord()) {
            throw cursor.expected(wanted);
        }
        cursor.takeAs(TokenKind.NAME);
    }

    /** The items after an opening bracket, and the closing one. */
    void list(TokenKind closer, Runnable item) {
        if (cursor.accept(closer)) {
            return;
        }
        do {
            item.run();
        } while (cursor.accept(TokenKind.COMMA));
        if (!cursor.accept(closer)) {
            String bracket = closer.spellings().get(0);
            throw cursor.expected(
                    "',' or '" + bracket + "'", cursor.insertion(cursor.at(TokenKind.NAME) ? "," : bracket));
        }
    }

    void comma(String wanted) {
        if (!cursor.accept(TokenKind.COMMA)) {
            boolean continues = cursor.token().kind().startsFormula() || cursor.at(TokenKind.OPEN_SET);
            throw cursor.expected(wanted, continues ? cursor.insertion(",") : Detail.NONE);
        }
    }

    void close(String wanted) {
        if (!cursor.accept(TokenKind.CLOSE)) {
            throw cursor.expected(wanted, cursor.insertion(")"));
        }
    }

    void closeFormula(String wanted) {
        if (cursor.token().kind().startsFormula() || cursor.at(TokenKind.STRAY)) {
            throw cursor.expected("an operator such as '&', or " + wanted);
        }
        close(wanted);
    }
}
