package org.ccp.compiler.solve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.DecisionDiagrams;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.states.InitialStates;

/**
 * The transitions of an action instance, as formulas in the circuit of its initial states. There is at least one
 * transition. Besides the initial state, a formula may depend on variables that tell outcomes apart. Use it from one
 * thread only.
 */
public final class InstanceTheory {
    private final InitialStates states;
    private final Transitions transitions;
    private final DirectEffects direct;
    private final ObjectClasses symmetry;
    private final Outcomes outcomes;
    private final int transitionLiteral;
    private final int executableLiteral;

    /** The implicit precondition, if diagrams were needed to find the states that have a transition. */
    private final Optional<GroundCondition> implicitByDiagrams;

    /** Whether the solver passed its budget on those states, so that it is not worth trying on conditions. */
    private final boolean isCostly;

    private InstanceTheory(
            InitialStates states,
            Transitions transitions,
            DirectEffects direct,
            ObjectClasses symmetry,
            int[] conditionLiterals) {
        this.states = states;
        this.transitions = transitions;
        this.direct = direct;
        this.symmetry = symmetry;
        this.outcomes = new Outcomes(states, transitions.selfDependentAtoms(), conditionLiterals);
        this.transitionLiteral = states.circuit().and(conditionLiterals);
        Optional<Integer> bySolver = outcomes.followsCycle(transitionLiteral)
                ? cheaply(outcomes::hasOutcomeLiteral)
                : Optional.of(outcomes.hasOutcomeLiteral());
        isCostly = bySolver.isEmpty();
        implicitByDiagrams = isCostly ? implicitByDiagrams(false) : Optional.empty();
        int hasOutcomeLiteral = bySolver.or(
                        () -> implicitByDiagrams.map(condition -> Minimizer.literal(states, condition)))
                .orElseGet(outcomes::hasOutcomeLiteral);
        this.executableLiteral = states.allows(Circuit.not(hasOutcomeLiteral)) ? hasOutcomeLiteral : Circuit.TRUE;
    }

    /** The transitions by the effects and rules, whether or not they keep the constraints. Empty if there is none. */
    static Optional<InstanceTheory> unconstrained(
            InitialStates states, Transitions transitions, DirectEffects direct, ObjectClasses symmetry) {
        return Optional.of(transitions.conditionLiterals())
                .filter(literals -> states.allows(states.circuit().and(literals)))
                .map(literals -> new InstanceTheory(states, transitions, direct, symmetry, literals));
    }

    /** Those of these transitions that keep the constraints. Empty if there is none. */
    public Optional<InstanceTheory> constrained() {
        int[] constraintLiterals = transitions.constraintLiterals();
        if (constraintLiterals.length == 0) {
            return Optional.of(this);
        }
        return Optional.of(Ints.concat(transitions.conditionLiterals(), constraintLiterals))
                .filter(literals -> states.allows(states.circuit().and(literals)))
                .map(literals -> new InstanceTheory(states, transitions, direct, symmetry, literals));
    }

    public InitialStates states() {
        return states;
    }

    /** Holds in the assignments that are transitions. */
    public int transitionLiteral() {
        return transitionLiteral;
    }

    /** Holds in the initial states that have a transition. */
    public int executableLiteral() {
        return executableLiteral;
    }

    public GroundCondition implicitPrecondition() {
        if (executableLiteral == Circuit.TRUE) {
            return GroundCondition.TRUE;
        }
        Supplier<GroundCondition> bySolver =
                () -> Minimizer.shorten(states, Circuit.TRUE, executableLiteral, Minimizer.NO_ATOM);
        if (!outcomes.followsCycle(transitionLiteral)) {
            return bySolver.get();
        }
        Optional<GroundCondition> found = isCostly
                ? implicitByDiagrams
                : cheaply(bySolver).or(() -> implicitByDiagrams(Minimizer.fitsAsItIs(states, executableLiteral)));
        return found.orElseGet(bySolver);
    }

    /** Empty if the solver has to write it after all. */
    private Optional<GroundCondition> implicitByDiagrams(boolean hasShortStructure) {
        return byDiagrams(new int[0], OutcomeDiagrams::implicitPrecondition).flatMap(found -> {
            if (found.isEmpty() && !hasShortStructure) {
                throw implicitPreconditionTooLong();
            }
            return found;
        });
    }

    private LimitException implicitPreconditionTooLong() {

        String message = String.format(
                Locale.ROOT,
                "the implicit precondition of this action needs more than %,d literals, because of the cycle of rules through %s;"
                        + " break the cycle, give its static relations Facts, or use smaller types",
                Limit.CONDITION_SIZE.most(),
                states.theory().atoms().atom(outcomes.largestGroup().get(0).atom()));
        return new LimitException(message, Span.NONE);
    }

    /** The result of the solver's work; empty if that passes the budget. */
    <T> Optional<T> cheaply(Supplier<T> work) {
        return uses(Shortcut.SOLVER_FIRST) && !isCostly ? states.budget().within(work) : Optional.empty();
    }

    /** The result of work with diagrams for these formulas; empty if they grow too large. */
    <T> Optional<T> byDiagrams(int[] goalLiterals, Function<OutcomeDiagrams, T> work) {
        try {
            return uses(Shortcut.DECISION_DIAGRAMS)
                    ? Optional.of(work.apply(new OutcomeDiagrams(states, transitionLiteral, goalLiterals)))
                    : Optional.empty();
        } catch (DecisionDiagrams.TooManyNodesException tooLarge) {
            return Optional.empty();
        }
    }

    boolean uses(Shortcut shortcut) {
        return states.theory().vocabulary().uses(shortcut);
    }

    /** The most {@link SelfDependentAtom}s that have to be solved together. */
    int largestCycle() {
        return outcomes.largestGroup().size();
    }

    /** Whether the atom's new value depends on that of a {@link SelfDependentAtom}. */
    boolean followsCycle(int atom) {
        return outcomes.followsCycle(afterLiteral(atom, true));
    }

    /**
     * As {@link #canEndLiteral}, but the variables that tell outcomes apart are left for the solver to choose. So it is
     * cheap, and cannot be negated.
     */
    int endsLiteral(int atom, boolean value) {
        int afterLiteral = afterLiteral(atom, value);
        return states.circuit().and(outcomes.linkedConditionsLiteral(afterLiteral), afterLiteral);
    }

    /** A transition that makes the atom true, from a state from which another makes it false. */
    public Optional<Assignment> fork(int atom) {
        return followsCycle(atom)
                ? states.find(
                        executableLiteral,
                        endsLiteral(atom, true),
                        outcomes.inOtherOutcomeLiteral(endsLiteral(atom, false)))
                : Optional.empty();
    }

    /** Holds in the start state, from which the atom must be able to end either way, and only in such states. */
    public int forksLikeLiteral(State start, int atom) {
        IntList literals = new IntList();
        literals.add(executableLiteral);
        for (boolean value : new boolean[] {true, false}) {
            int afterLiteral = afterLiteral(atom, value);
            literals.add(outcomes.satisfiesLikeLiteral(
                    transition(start, afterLiteral).orElseThrow(), afterLiteral));
        }
        return states.circuit().and(literals.toArray());
    }

    /** The atoms that may change; all others keep their values. The caller must not change the set. */
    public BitSet changeableAtoms() {
        return transitions.changeableAtoms();
    }

    public int beforeLiteral(int atom, boolean value) {
        return Circuit.signed(states.atomLiteral(atom), value);
    }

    public int afterLiteral(int atom, boolean value) {
        return Circuit.signed(transitions.afterLiteral(atom), value);
    }

    /**
     * The literal that holds in the initial states from which the atom can end with the value. It means nothing in a
     * state that has no transition.
     */
    int canEndLiteral(int atom, boolean value) {
        return outcomes.canSatisfyLiteral(afterLiteral(atom, value));
    }

    /** The state that a transition leads to. */
    public State stateAfter(Assignment model) {
        BitSet trueAtoms = model.trueLabels();
        changeableAtoms().stream()
                .filter(states.theory()::isVariable)
                .forEach(atom -> trueAtoms.set(atom, model.holds(afterLiteral(atom, true))));
        return new State(states.theory(), trueAtoms);
    }

    /** An outcome of the start state, by a transition that satisfies the goal. The start must be an initial state. */
    public Optional<State> outcome(State start, int goalLiteral) {
        return transition(start, goalLiteral).map(this::stateAfter);
    }

    private Optional<Assignment> transition(State start, int goalLiteral) {
        int atomCount = states.theory().atoms().size();
        IntList conditionLiterals = new IntList();
        conditionLiterals.addAll(transitionLiteral, goalLiteral);
        states.circuit().labels(transitionLiteral, goalLiteral).stream()
                .filter(label -> label < atomCount)
                .forEach(atom -> conditionLiterals.add(beforeLiteral(atom, start.value(atom))));
        return states.find(conditionLiterals.toArray()).map(model -> {
            // The model has the right values for the self-dependent atoms. But it may differ from the start in atoms
            // that the formulas do not mention, so take all atoms from the start.
            BitSet labels = model.trueLabels();
            labels.clear(0, atomCount);
            labels.or(start.trueAtomNumbers());
            return new Assignment(states.circuit(), labels);
        });
    }

    /** Holds in the initial states in which an effect gives the primitive atom the value. */
    public int directEffectLiteral(int atom, boolean value) {
        return direct.conditionLiteral(atom, value);
    }

    /** The atoms that the instance's effects name. */
    int[] directAtoms() {
        return Arrays.stream(direct.possibleLiterals())
                .map(literal -> states.theory().circuit().label(Circuit.node(literal)))
                .toArray();
    }

    /** The classes of objects that neither the domain nor the instance tells apart. */
    public ObjectClasses symmetry() {
        return symmetry;
    }

    /** The number of the first atom that the instance treats exactly as it treats this one. */
    int representativeAtom(int atom) {
        AtomTable table = states.theory().atoms();
        return table.withArguments(atom, symmetry.canonical(table.arguments(atom)));
    }
}
