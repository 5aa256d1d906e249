package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.diagnostics.Code;

/**
 * What users are told about a finding of the solver.
 *
 * @param action the action that it is about, unless it is about the whole domain
 */
record FindingWording(Code code, Optional<Symbol> action, String message) {
    private static final int LONGEST_FORMULA = 200;

    private FindingWording(Code code, Symbol action, String message) {
        this(code, Optional.of(action), message);
    }

    static FindingWording of(Finding finding) {
        if (finding instanceof Finding.NeverExecutable never) {
            String message = "'" + never.action().name()
                    + "' can never be done: no legal state satisfies the precondition of any instance";
            return new FindingWording(Code.NEVER_EXECUTABLE, never.action(), message);
        }
        if (finding instanceof Finding.ContradictoryEffects clash) {
            String message = clash.instance() + " has no possible outcome: wherever its precondition holds, its "
                    + "effects contradict each other or the rules" + others(clash.count());
            return new FindingWording(Code.CONTRADICTORY_EFFECTS, clash.action(), message);
        }
        if (finding instanceof Finding.ImplicitPrecondition implicit) {
            String message = implicit.instance() + " has an outcome only where " + text(implicit.condition())
                    + " holds, which its precondition does not ensure" + others(implicit.count());
            return new FindingWording(Code.IMPLICIT_PRECONDITION, implicit.action(), message);
        }
        if (finding instanceof Finding.Indeterminacy open) {
            return new FindingWording(Code.INDETERMINATE_EFFECT, open.action(), indeterminacy(open));
        }
        return new FindingWording(
                Code.NO_LEGAL_STATE, Optional.empty(), "no state is legal: the axioms and rules cannot all hold");
    }

    private static String indeterminacy(Finding.Indeterminacy open) {
        Operator.IndeterminateEffect effect = open.effect();
        List<String> known = new ArrayList<>();
        if (!effect.sufficient().equals(Expression.FALSE)) {
            known.add("true if " + text(effect.sufficient()) + " held before");
        }
        if (!effect.necessary().equals(Expression.TRUE)) {
            known.add("false unless " + text(effect.necessary()) + " held before");
        }
        String bounds = known.isEmpty()
                ? "it may end up true or false"
                : "it ends up " + String.join(", ", known) + ", and may go either way otherwise";
        return open.instance() + " leaves " + effect.atom() + " undetermined: " + bounds + others(open.count());
    }

    private static String others(int count) {
        return count > 1 ? " (" + Wording.count(count, "instance") + " in all)" : "";
    }

    /** The whole formula is in the finding and in the compiled operator. */
    private static String text(Expression expression) {
        String text = ExpressionPrinter.PLAIN.print(expression);
        int cut = text.lastIndexOf(' ', LONGEST_FORMULA);
        return text.length() <= LONGEST_FORMULA || cut < 0 ? text : text.substring(0, cut) + " ...";
    }
}
