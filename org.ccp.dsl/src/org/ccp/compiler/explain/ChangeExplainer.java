package org.ccp.compiler.explain;

import java.util.BitSet;
import java.util.List;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.Explanation.Chain;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.WorldState;
import org.ccp.compiler.solve.InstanceTheory;

/** Gives the reasons for what one given transition changes. */
final class ChangeExplainer {
    private ChangeExplainer() {}

    static State state(GroundTheory theory, WorldState state) {
        BitSet trueAtoms = new BitSet();
        state.trueAtoms().stream()
                .mapToInt(theory.atoms()::number)
                .filter(theory::isVariable)
                .forEach(trueAtoms::set);
        return new State(theory, trueAtoms);
    }

    static Chain chain(Laws laws, Atom instance, InstanceTheory theory, StatePair transition, Atom atom) {
        Literal goal = transition.after().literal(atom);
        Derivations derivations = new Derivations(laws, instance, theory, transition, goal);
        List<Derivations.SupportedInstance> ways = derivations.of(goal);
        // An effect that fires is the reason, even if a rule would do with fewer premises.
        Derivations.SupportedInstance last =
                ways.stream().filter(way -> way.law().isEffect()).findFirst().orElseGet(() -> ways.get(0));
        Chain chain = ChainBuilder.build(theory, derivations, last);
        return new Chain(
                goal, chain.steps().stream().map(ChangeExplainer::asCertain).toList(), chain.assumed());
    }

    /** Marks a premise as certain. The state is given, so no premise about it is a mere supposition. */
    private static Step asCertain(Step step) {
        if (step instanceof Step.Held held) {
            return new Step.Held(held.literal(), true);
        }
        return step instanceof Step.Stays stays ? new Step.Stays(stays.literal(), true) : step;
    }
}
