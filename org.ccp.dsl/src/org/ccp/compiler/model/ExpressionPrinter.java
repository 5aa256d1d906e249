package org.ccp.compiler.model;

import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Expression.And;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expression.Iff;
import org.ccp.compiler.model.Expression.Implies;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Or;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expression.Truth;
import org.ccp.compiler.model.Expression.TypeTest;

/**
 * Writes expressions with the fewest parentheses that parse back the same and leave no doubt about a quantifier's
 * scope. Binary operators always get spaces, since {@code a-b} is one name. Immutable.
 */
public final class ExpressionPrinter {
    public static final ExpressionPrinter PLAIN = new ExpressionPrinter(Notation.PLAIN);
    public static final ExpressionPrinter COMPACT = new ExpressionPrinter(Notation.COMPACT);

    private final Notation notation;
    private final String wrapper;
    private final Set<String> wrappedSymbols;

    /** How tightly an operator binds, loosest first. */
    private enum Precedence {
        IFF,
        IMPLIES,
        OR,
        AND,
        UNARY
    }

    public ExpressionPrinter(Notation notation) {
        this(notation, "", Set.of());
    }

    private ExpressionPrinter(Notation notation, String wrapper, Set<String> wrappedSymbols) {
        this.notation = notation;
        this.wrapper = wrapper;
        this.wrappedSymbols = wrappedSymbols;
    }

    /** A printer that writes the atoms of the given symbols inside a function, as in {@code init(on(1, 2))}. */
    public ExpressionPrinter wrapping(String function, Set<String> symbols) {
        return new ExpressionPrinter(notation, function, Set.copyOf(symbols));
    }

    public String print(Expression expression) {
        return append(expression, new StringBuilder()).toString();
    }

    /** Appends the expression to {@code out}, and returns {@code out}. */
    public StringBuilder append(Expression expression, StringBuilder out) {
        write(expression, Precedence.IFF, true, out);
        return out;
    }

    /**
     * Writes the expression in a context. A quantifier's scope takes in all that follows it, so it needs parentheses
     * unless it comes {@code last}.
     */
    private void write(Expression expression, Precedence context, boolean last, StringBuilder out) {
        if (expression instanceof Atom atom) {
            writeAtom(atom, out);
        } else if (expression instanceof Quantified
                ? !last
                : binding(expression).compareTo(context) < 0) {
            writeParenthesised(expression, out);
        } else if (expression instanceof Not not) {
            writeNegation(not.operand(), last, out);
        } else if (expression instanceof And and) {
            writeJunction(and.operands(), notation.and(), Precedence.UNARY, true, last, out);
        } else if (expression instanceof Or or) {
            writeJunction(or.operands(), notation.or(), Precedence.AND, false, last, out);
        } else if (expression instanceof Implies implies) {
            write(implies.premise(), Precedence.OR, false, out);
            write(implies.conclusion(), Precedence.IMPLIES, last, infix(notation.implies(), out));
        } else if (expression instanceof Iff iff) {
            write(iff.left(), Precedence.IMPLIES, false, out);
            write(iff.right(), Precedence.IFF, last, infix(notation.iff(), out));
        } else if (expression instanceof Quantified quantified) {
            writeQuantified(quantified, out);
        } else {
            writeTest(expression, out);
        }
    }

    private void writeParenthesised(Expression expression, StringBuilder out) {
        append(expression, out.append('(')).append(')');
    }

    private void writeAtom(Atom atom, StringBuilder out) {
        boolean wrapped = wrappedSymbols.contains(atom.symbol());
        if (wrapped) {
            out.append(wrapper).append('(');
        }
        out.append(atom.symbol());
        List<Term> arguments = atom.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            out.append(i == 0 ? "(" : notation.separator())
                    .append(arguments.get(i).name());
        }
        if (!arguments.isEmpty()) {
            out.append(')');
        }
        if (wrapped) {
            out.append(')');
        }
    }

    private static void writeTest(Expression test, StringBuilder out) {
        if (test instanceof Equal equal) {
            writeComparison(equal, "=", out);
        } else if (test instanceof TypeTest type) {
            out.append(type.type()).append('(').append(type.term().name()).append(')');
        } else {
            out.append(((Truth) test).value());
        }
    }

    private static void writeComparison(Equal equal, String operator, StringBuilder out) {
        infix(operator, out.append(equal.left().name())).append(equal.right().name());
    }

    private void writeNegation(Expression operand, boolean last, StringBuilder out) {
        if (operand instanceof Equal equal) {
            writeComparison(equal, notation.notEqual(), out);
            return;
        }
        writeNot(out);
        write(operand, Precedence.UNARY, last, out);
    }

    private void writeNot(StringBuilder out) {
        out.append(notation.not());
        if (Character.isLetter(notation.not().charAt(0))) {
            out.append(' ');
        }
    }

    private void writeJunction(
            List<Expression> operands,
            String operator,
            Precedence context,
            boolean neutral,
            boolean last,
            StringBuilder out) {
        if (operands.isEmpty()) {
            out.append(neutral);
        }
        for (int i = 0; i < operands.size(); i++) {
            if (i > 0) {
                infix(operator, out);
            }
            write(operands.get(i), context, last && i == operands.size() - 1, out);
        }
    }

    /**
     * Writes a row of quantifiers, with any negations between them, and then the body that they share. The body gets
     * parentheses unless it is a literal.
     */
    private void writeQuantified(Quantified first, StringBuilder out) {
        Expression body = first;
        for (; startsWithQuantifier(body); body = body.operands().get(0)) {
            if (body instanceof Quantified quantified) {
                out.append(quantified.universal() ? notation.forall() : notation.exists());
                out.append('(').append(quantified.variable()).append(notation.separator());
                out.append(quantified.type()).append(") ");
            } else {
                writeNot(out);
            }
        }
        if (hasInfixOperator(body)) {
            writeParenthesised(body, out);
        } else {
            append(body, out);
        }
    }

    private static boolean startsWithQuantifier(Expression expression) {
        return expression instanceof Quantified || expression instanceof Not not && startsWithQuantifier(not.operand());
    }

    private static boolean hasInfixOperator(Expression body) {
        return body instanceof Not not
                ? hasInfixOperator(not.operand())
                : body instanceof Equal || !body.operands().isEmpty();
    }

    private static StringBuilder infix(String operator, StringBuilder out) {
        return out.append(' ').append(operator).append(' ');
    }

    private static Precedence binding(Expression expression) {
        if (expression instanceof And) {
            return Precedence.AND;
        }
        if (expression instanceof Or) {
            return Precedence.OR;
        }
        if (expression instanceof Implies) {
            return Precedence.IMPLIES;
        }
        return expression instanceof Iff ? Precedence.IFF : Precedence.UNARY;
    }
}
