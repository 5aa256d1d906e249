package org.ccp.compiler.model;

import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Expression.Atom;

/** Does the work of one call of an {@link ExpressionPrinter}. Each visit appends to the text, and returns the text. */
final class ExpressionAppender implements Expression.ExpressionVisitor<StringBuilder> {
    private static final InfixOperatorVisitor HAS_INFIX_OPERATOR = new InfixOperatorVisitor();

    private final Notation notation;
    private final String wrapper;
    private final Set<String> wrappedSymbols;
    private final StringBuilder out;

    /**
     * The loosest operator that the visited expression may have without parentheses. Writing an operand overwrites this
     * and {@link #last}, so a visit must read both first. They are fields so that no object is made for each node.
     */
    private Precedence context;

    /** Whether nothing follows the visited expression. If something does, a quantifier's scope would take it in. */
    private boolean last;

    /** How tightly an operator binds, loosest first. */
    private enum Precedence {
        IFF,
        IMPLIES,
        OR,
        AND,
        UNARY
    }

    ExpressionAppender(Notation notation, String wrapper, Set<String> wrappedSymbols, StringBuilder out) {
        this.notation = notation;
        this.wrapper = wrapper;
        this.wrappedSymbols = wrappedSymbols;
        this.out = out;
    }

    StringBuilder append(Expression expression) {
        return write(expression, Precedence.IFF, true);
    }

    private StringBuilder write(Expression expression, Precedence loosest, boolean comesLast) {
        context = loosest;
        last = comesLast;
        return expression.accept(this);
    }

    @Override
    public StringBuilder truth(Expression.Truth truth) {
        return out.append(truth.value());
    }

    @Override
    public StringBuilder atom(Atom atom) {
        boolean wrapped = wrappedSymbols.contains(atom.symbol());
        if (wrapped) {
            out.append(wrapper).append('(');
        }
        out.append(atom.symbol());
        List<Term> arguments = atom.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            out.append(i == 0 ? "(" : notation.separator())
                    .append(arguments.get(i).text());
        }
        if (!arguments.isEmpty()) {
            out.append(')');
        }
        return wrapped ? out.append(')') : out;
    }

    @Override
    public StringBuilder typeTest(Expression.TypeTest test) {
        return out.append(test.type()).append('(').append(test.term().text()).append(')');
    }

    @Override
    public StringBuilder equal(Expression.Equal equal) {
        return sides(equal, "=");
    }

    @Override
    public StringBuilder comparison(Expression.NumberComparison comparison) {
        return sides(comparison, comparison.relation().sign());
    }

    @Override
    public StringBuilder not(Expression.Not not) {
        if (not.operand() instanceof Expression.Equal equal) {
            return sides(equal, notation.notEqual());
        }
        if (not.operand() instanceof Expression.NumberComparison comparison) {
            if (comparison.relation() == NumberRelation.EQUAL) {
                return sides(comparison, notation.notEqual());
            }
            // Without parentheses, the negation would read as the sign of a number.
            writeNot();
            return parenthesised(comparison);
        }
        writeNot();
        return write(not.operand(), Precedence.UNARY, last);
    }

    @Override
    public StringBuilder and(Expression.And and) {
        return isTooLoose(Precedence.AND)
                ? parenthesised(and)
                : junction(and.operands(), notation.and(), Precedence.UNARY, true);
    }

    @Override
    public StringBuilder or(Expression.Or or) {
        return isTooLoose(Precedence.OR)
                ? parenthesised(or)
                : junction(or.operands(), notation.or(), Precedence.AND, false);
    }

    @Override
    public StringBuilder implies(Expression.Implies implies) {
        return isTooLoose(Precedence.IMPLIES)
                ? parenthesised(implies)
                : arrow(implies.premise(), Precedence.OR, notation.implies(), implies.conclusion(), Precedence.IMPLIES);
    }

    @Override
    public StringBuilder iff(Expression.Iff iff) {
        return isTooLoose(Precedence.IFF)
                ? parenthesised(iff)
                : arrow(iff.left(), Precedence.IMPLIES, notation.iff(), iff.right(), Precedence.IFF);
    }

    @Override
    public StringBuilder quantified(Expression.Quantified quantifier) {
        return last ? quantifierRow(quantifier) : parenthesised(quantifier);
    }

    private boolean isTooLoose(Precedence operator) {
        return operator.compareTo(context) < 0;
    }

    private StringBuilder parenthesised(Expression expression) {
        out.append('(');
        return append(expression).append(')');
    }

    private StringBuilder sides(Expression comparison, String operator) {
        out.append(comparison.terms().get(0).text());
        return infix(operator).append(comparison.terms().get(1).text());
    }

    private void writeNot() {
        out.append(notation.not());
        if (Character.isLetter(notation.not().charAt(0))) {
            out.append(' ');
        }
    }

    private StringBuilder junction(List<Expression> operands, String operator, Precedence loosest, boolean neutral) {
        boolean comesLast = last;
        for (int i = 0; i < operands.size(); i++) {
            if (i > 0) {
                infix(operator);
            }
            write(operands.get(i), loosest, comesLast && i == operands.size() - 1);
        }
        return operands.isEmpty() ? out.append(neutral) : out;
    }

    private StringBuilder arrow(
            Expression left, Precedence loosestLeft, String operator, Expression right, Precedence loosestRight) {
        boolean comesLast = last;
        write(left, loosestLeft, false);
        infix(operator);
        return write(right, loosestRight, comesLast);
    }

    /**
     * Writes a row of quantifiers, with any negations between them, and then the body that they share. The body gets
     * parentheses unless it is a literal.
     */
    private StringBuilder quantifierRow(Expression.Quantified first) {
        Expression body = first;
        for (; startsWithQuantifier(body); body = body.operands().get(0)) {
            if (body instanceof Expression.Quantified quantified) {
                out.append(quantified.universal() ? notation.forall() : notation.exists());
                out.append('(').append(quantified.variable()).append(notation.separator());
                out.append(quantified.type()).append(") ");
            } else {
                writeNot();
            }
        }
        return body.accept(HAS_INFIX_OPERATOR) ? parenthesised(body) : append(body);
    }

    private static boolean startsWithQuantifier(Expression expression) {
        return expression instanceof Expression.Quantified
                || expression instanceof Expression.Not not && startsWithQuantifier(not.operand());
    }

    private StringBuilder infix(String operator) {
        return out.append(' ').append(operator).append(' ');
    }

    /** Whether a quantifier's body is more than a literal, so that a reader could doubt where the scope ends. */
    private static final class InfixOperatorVisitor implements Expression.ExpressionVisitor<Boolean> {
        @Override
        public Boolean truth(Expression.Truth truth) {
            return false;
        }

        @Override
        public Boolean atom(Atom atom) {
            return false;
        }

        @Override
        public Boolean typeTest(Expression.TypeTest test) {
            return false;
        }

        @Override
        public Boolean equal(Expression.Equal equal) {
            return true;
        }

        @Override
        public Boolean comparison(Expression.NumberComparison comparison) {
            return true;
        }

        @Override
        public Boolean not(Expression.Not not) {
            return not.operand().accept(this);
        }

        @Override
        public Boolean and(Expression.And and) {
            return !and.operands().isEmpty();
        }

        @Override
        public Boolean or(Expression.Or or) {
            return !or.operands().isEmpty();
        }

        @Override
        public Boolean implies(Expression.Implies implies) {
            return true;
        }

        @Override
        public Boolean iff(Expression.Iff iff) {
            return true;
        }

        @Override
        public Boolean quantified(Expression.Quantified quantifier) {
            return true;
        }
    }
}
