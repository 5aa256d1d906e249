package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Explanation;
import org.ccp.compiler.result.Explanation.Chain;
import org.ccp.compiler.result.Explanation.Fate;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.solve.InstanceTheory;
import org.ccp.compiler.states.InitialStates;

/**
 * Explains what an instance does to one atom. It asks the solver for a transition that the chains so far do not cover,
 * writes a chain for it, and repeats.
 */
final class Explanations {
    private static final int MOST_CHAINS_PER_VALUE = 6;

    private final Laws laws;
    private final Atom instance;
    private final InstanceTheory theory;
    private final InitialStates states;
    private final Atom atom;
    private final int atomNumber;
    private boolean exhaustive = true;

    Explanations(Laws laws, Atom instance, InstanceTheory theory, Atom atom) {
        this.laws = laws;
        this.instance = instance;
        this.theory = theory;
        this.states = theory.states();
        this.atom = atom;
        this.atomNumber = states.theory().atoms().number(atom);
    }

    Explanation explain() {
        List<Chain> chains = Cores.joined(changes(true), changes(false));
        return chains.isEmpty()
                ? unchanged()
                : new Explanation(instance, atom, verdict(), Optional.empty(), chains, exhaustive);
    }

    private Fate verdict() {
        if (!can(theory.afterLiteral(atomNumber, false))) {
            return Fate.ADDED;
        }
        if (!can(theory.afterLiteral(atomNumber, true))) {
            return Fate.DELETED;
        }
        return theory.fork(atomNumber).isPresent() ? Fate.INDETERMINATE : Fate.CONDITIONAL;
    }

    private List<Chain> changes(boolean value) {
        List<Chain> chains = new ArrayList<>();
        int unexplainedLiteral =
                states.circuit().and(theory.beforeLiteral(atomNumber, !value), theory.afterLiteral(atomNumber, value));
        Optional<Assignment> model = states.find(theory.transitionLiteral(), unexplainedLiteral);
        while (model.isPresent() && chains.size() < MOST_CHAINS_PER_VALUE) {
            Chain chain = chains(model.get()).findFirst().orElseThrow();
            // An earlier chain may turn out to be a special case of this one.
            int premisesLiteral = ChainBuilder.premisesLiteral(chain, theory);
            chains.removeIf(earlier -> !states.allows(
                    theory.transitionLiteral(),
                    ChainBuilder.premisesLiteral(earlier, theory),
                    Circuit.not(premisesLiteral)));
            chains.add(chain);
            unexplainedLiteral = states.circuit().and(unexplainedLiteral, Circuit.not(premisesLiteral));
            model = states.find(theory.transitionLiteral(), unexplainedLiteral);
        }
        exhaustive &= model.isEmpty();
        return chains;
    }

    private Explanation unchanged() {
        Optional<Boolean> known = Stream.of(true, false)
                .filter(value -> !can(theory.beforeLiteral(atomNumber, !value)))
                .findFirst();
        List<Chain> cause = IntStream.of(
                        theory.directEffectLiteral(atomNumber, true),
                        theory.directEffectLiteral(atomNumber, false),
                        Circuit.TRUE)
                .mapToObj(conditionLiteral -> states.find(theory.transitionLiteral(), conditionLiteral))
                .flatMap(Optional::stream)
                .flatMap(this::chains)
                .filter(chain ->
                        chain.assumed().isEmpty() && chain.steps().stream().anyMatch(Explanations::isEffect))
                .limit(1)
                .toList();
        return new Explanation(instance, atom, cause.isEmpty() ? Fate.UNCAUSED : Fate.ALREADY_SO, known, cause, true);
    }

    /** The chains for the value that the atom ends with in a transition, the shortest first. */
    private Stream<Chain> chains(Assignment model) {
        StatePair transition = new StatePair(new State(states.theory(), model.trueLabels()), theory.stateAfter(model));
        Literal goal = transition.after().literal(atom);
        Derivations derivations = new Derivations(laws, instance, theory, transition, goal);
        return derivations.of(goal).stream().map(last -> ChainBuilder.build(theory, derivations, last));
    }

    private boolean can(int conditionLiteral) {
        return states.allows(theory.transitionLiteral(), conditionLiteral);
    }

    private static boolean isEffect(Step step) {
        return step instanceof Step.Caused caused && caused.source() instanceof Statement.Effect;
    }
}
