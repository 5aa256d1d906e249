package org.ccp.compiler.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression.Atom;

/**
 * A compiled domain.
 *
 * @param fluentAtoms the primitive and complex atoms, in the order of their declarations
 * @param derivedAtoms those of the fluent atoms that belong to derived fluents; no operator lists their changes
 * @param actions in the order of their declarations; none has an operator if there is no legal state
 */
public record Compilation(
        List<Atom> fluentAtoms,
        List<Atom> derivedAtoms,
        List<CompiledAction> actions,
        Costs costs,
        List<Finding> findings,
        Explainer explainer,
        Generalizer generalizer,
        Simulator simulator,
        Planner planner) {
    /** The number of legal action instances, with a transition or not. */
    public BigInteger instanceCount() {
        return actions.stream().map(CompiledAction::instanceCount).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public Optional<CompiledAction> action(String name) {
        return actions.stream()
                .filter(action -> action.symbol().name().equals(name))
                .findFirst();
    }

    /** Whether some instance of the action has an indeterminate effect. */
    public boolean isIndeterminate(CompiledAction action) {
        return findings.stream()
                .anyMatch(finding -> finding instanceof Finding.Indeterminacy open
                        && open.action().equals(action.symbol()));
    }
}
