package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.NoOperator;

/** Finds a proved operator for one action, or else a tested one, or else the reason why there is none. */
final class OperatorSearch {
    private final LiftedTheory theory;
    private final RuleGraph graph;
    private final LiftedAction action;
    private final Cancellation cancellation;

    /** The direct effects, and the cycles that might fire by themselves. Nothing else starts a change. */
    private final List<SignedFluent> sources;

    private final List<Generalization.AcyclicFacts> premises = new ArrayList<>();
    private Optional<Statement> unproved = Optional.empty();

    OperatorSearch(LiftedTheory theory, RuleGraph graph, Symbol action, Cancellation cancellation) {
        this.theory = theory;
        this.graph = graph;
        this.action = new LiftedAction(theory, action);
        this.cancellation = cancellation;
        sources = new ArrayList<>(this.action.directlyAffected());
    }

    /**
     * Runs the search.
     *
     * @param onGroundCycle whether a fluent has an atom on or after a cycle of ground rules, given the description's
     *     own facts
     */
    Generalization run(IdleCycles idle, Predicate<String> onGroundCycle) {
        Optional<Statement> tooLong = theory.support().flatMap(LiftedSupport::tooLong);
        if (tooLong.isPresent()) {
            return new NoOperator(action.declaration(), NoOperator.Hindrance.TOO_LONG, tooLong.get());
        }
        try {
            // Cycles come before those that they lead to, so each is judged after all that could set it off.
            for (Set<SignedFluent> cycle : graph.cycles()) {
                if (graph.downstreamOf(sources).containsAll(cycle)) {
                    continue;
                }
                if (cycle.stream().anyMatch(theory::isDerived)) {
                    // Nothing is known of a derived fluent, so this cycle may well set itself off.
                    sources.addAll(cycle);
                } else if (theory.support().isEmpty()) {
                    considerUnreached(cycle, idle.check(cycle, cancellation), onGroundCycle);
                }
            }
            Derivation derivation = new Derivation(theory, graph, action, graph.downstreamOf(sources), cancellation);
            List<Proposition> obstructions = derivation.run();
            Optional<Generalization.Tested> tested = derivation
                    .unproved()
                    .or(() -> unproved)
                    .map(rule -> new Generalization.Tested(rule, new TestSizes(theory).most()));
            return new OperatorWriter(theory, action, cancellation)
                    .write(derivation, obstructions, new Generalization.Evidence(tested, List.copyOf(premises)));
        } catch (NoOperatorException none) {
            return none.result();
        }
    }

    private void considerUnreached(Set<SignedFluent> cycle, ErrorSearch.Assurance idle, Predicate<String> onGroundCycle)
            throws NoOperatorException {
        if (idle == ErrorSearch.Assurance.PROVED) {
            return;
        }
        Statement rule = graph.ruleOf(cycle).orElseThrow();
        Optional<List<String>> statics = GuardingFacts.of(cycle, theory, onGroundCycle);
        if (statics.isPresent()) {
            premises.add(new Generalization.AcyclicFacts(statics.get(), rule));
        } else if (idle == ErrorSearch.Assurance.TESTED) {
            unproved = unproved.or(() -> Optional.of(rule));
        } else if (idle == ErrorSearch.Assurance.WRONG) {
            // The cycle can fire by itself in some state. This action's precondition or the other rules may still
            // prevent that, so solve the cycle together with the action's effects.
            sources.addAll(cycle);
        } else {
            throw new NoOperatorException(new NoOperator(action.declaration(), NoOperator.Hindrance.UNTESTED, rule));
        }
    }
}
