package org.ccp.dsl.formats.adl;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** The parts of an operator with parameters, as the {@code adl} format and the operators view show them. */
public final class AdlText {
    private AdlText() {}

    /** One type test for each parameter, such as {@code block(x)}. */
    static List<Expression> parameters(LiftedOperator operator) {
        return operator.parameters().stream()
                .<Expression>map(each -> new Expression.TypeTest(each.type(), new Term.Variable(each.name())))
                .toList();
    }

    /**
     * The conjuncts of the precondition as the author wrote it, followed by the inequalities that they do not imply.
     */
    public static List<Expression> preconditions(LiftedOperator operator) {
        List<Expression> all = new ArrayList<>(Expressions.conjuncts(operator.precondition()));
        all.addAll(operator.inequalities());
        return all;
    }

    /** The add list if {@code positive}, and otherwise the delete list. */
    public static List<LiftedEffect> effects(LiftedOperator operator, boolean positive) {
        return operator.effects().stream()
                .filter(effect -> effect.literal().positive() == positive)
                .toList();
    }

    /**
     * Writes an effect, such as {@code forall(y, block) (clear(y) when on(x, y))}. It has no sign, since it stands in
     * either the add list or the delete list.
     */
    public static String effect(LiftedEffect effect, ExpressionPrinter printer) {
        StringBuilder out = new StringBuilder();
        for (Symbol.Parameter variable : effect.variables()) {
            out.append("forall(" + variable.name() + ", " + variable.type() + ") ");
        }
        String atom = printer.print(effect.literal().atom());
        if (effect.condition().equals(Expression.TRUE)) {
            return out + atom;
        }
        String conditional = atom + " when " + printer.print(effect.condition());
        return out.isEmpty() ? conditional : out + "(" + conditional + ")";
    }
}
