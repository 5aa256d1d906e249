package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalization.NoOperator;

/** Finds the best that can be had for one action: a proved operator, or else a tested one, or else the reason why not. */
final class OperatorSearch {
    private final LiftedTheory theory;
    private final RuleGraph graph;
    private final LiftedAction action;
    private final Cancellation cancellation;

    OperatorSearch(LiftedTheory theory, RuleGraph graph, Symbol action, Cancellation cancellation) {
        this.theory = theory;
        this.graph = graph;
        this.action = new LiftedAction(theory, action);
        this.cancellation = cancellation;
    }

    /** @param onGroundCycle whether, with the description's own facts, an atom of a fluent follows a cycle of rules */
    Generalization run(Predicate<String> onGroundCycle) {
        Generalization forAnyFacts = assumingIdle(List.of());
        if (isProved(forAnyFacts)) {
            return forAnyFacts;
        }
        // A cycle that the action does not reach, and that the facts do not close, should not count against it.
        List<FactGuardedCycle> idle = new ArrayList<>(FactGuardedCycle.unclosedIn(theory, graph, onGroundCycle));
        Set<SignedFluent> rising = rising(idle);
        idle.removeIf(cycle -> rising.containsAll(cycle.members()));
        if (idle.isEmpty()) {
            return forAnyFacts;
        }
        Generalization second = assumingIdle(idle);
        return isProved(second) || forAnyFacts instanceof NoOperator ? second : forAnyFacts;
    }

    private static boolean isProved(Generalization result) {
        return result instanceof LiftedOperator operator && operator.evidence().isProved();
    }

    /** What the direct effects reach, and what the cycles do that might fire by themselves. */
    private Set<SignedFluent> rising(List<FactGuardedCycle> idle) {
        List<SignedFluent> sources = new ArrayList<>(action.directlyAffected());
        graph.cycles().stream()
                .filter(cycle -> idle.stream().map(FactGuardedCycle::members).noneMatch(cycle::equals))
                .forEach(sources::addAll);
        return graph.downstreamOf(sources);
    }

    private Generalization assumingIdle(List<FactGuardedCycle> idle) {
        Derivation derivation = new Derivation(theory, graph, action, rising(idle), cancellation);
        try {
            List<Proposition> obstructions = derivation.run();
            Generalization.Evidence evidence = new Generalization.Evidence(
                    derivation.unproved().map(rule -> new Generalization.Tested(rule, new TestSizes(theory).most())),
                    idle.stream()
                            .map(cycle -> new Generalization.AcyclicFacts(
                                    cycle.statics(),
                                    graph.ruleOf(cycle.members()).orElseThrow()))
                            .toList());
            return new OperatorWriter(theory, action, cancellation).write(derivation, obstructions, evidence);
        } catch (NoOperatorException none) {
            return none.result();
        }
    }
}
