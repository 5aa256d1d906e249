package org.ccp.dsl.validation;

import java.util.Optional;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Witnesses;

/**
 * What users are told about a finding of the solver.
 *
 * @param action the action that it is about, unless it is about the whole domain
 */
record FindingWording(Code code, Optional<Symbol> action, String message) {
    private FindingWording(Code code, Symbol action, String message) {
        this(code, Optional.of(action), message);
    }

    static FindingWording of(Finding finding, Witness witness) {
        String gist = Witnesses.gist(witness);
        if (finding instanceof Finding.NeverExecutable never
                && never.forbidden().isPresent()) {
            String message = "'" + never.action().name()
                    + "' can never be done: wherever its precondition holds, the outcome breaks a constraint; for "
                    + never.forbidden().orElseThrow() + ", " + gist;
            return new FindingWording(Code.NEVER_EXECUTABLE, never.action(), message);
        }
        if (finding instanceof Finding.NeverExecutable never && witness instanceof Witness.NoValue) {
            String message = "'" + never.action().name()
                    + "' can never be done: wherever its precondition holds, its cost has no value; "
                    + (never.action().arity() == 0 ? "" : "for example, ") + gist;
            return new FindingWording(Code.NEVER_EXECUTABLE, never.action(), message);
        }
        if (finding instanceof Finding.NeverExecutable never) {
            String message = "'" + never.action().name()
                    + "' can never be done: no legal state satisfies the precondition of any instance"
                    + (gist.isEmpty() ? "" : (never.action().arity() == 0 ? "; " : "; for example, ") + gist);
            return new FindingWording(Code.NEVER_EXECUTABLE, never.action(), message);
        }
        if (finding instanceof Finding.ContradictoryEffects clash) {
            String message = clash.instance() + " has no possible outcome: " + gist + others(clash.count());
            return new FindingWording(Code.CONTRADICTORY_EFFECTS, clash.action(), message);
        }
        if (finding instanceof Finding.ImplicitPrecondition implicit) {
            String message = implicit.instance() + " has an outcome only where " + Phrases.formula(implicit.condition())
                    + " holds, which its precondition does not ensure: " + gist + others(implicit.count());
            return new FindingWording(Code.IMPLICIT_PRECONDITION, implicit.action(), message);
        }
        if (finding instanceof Finding.Indeterminacy open) {
            String message = open.instance() + " leaves " + open.effect().atom() + " undetermined: " + gist
                    + others(open.count());
            return new FindingWording(Code.INDETERMINATE_EFFECT, open.action(), message);
        }
        String reason = gist.isEmpty() ? "the axioms and rules cannot all hold" : gist;
        return new FindingWording(Code.NO_LEGAL_STATE, Optional.empty(), "no state is legal: " + reason);
    }

    private static String others(int count) {
        return count > 1 ? " (" + Wording.count(count, "instance") + " in all)" : "";
    }
}
