package org.ccp.compiler.solve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.minimize.Minimizer;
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
        int hasOutcomeLiteral = outcomes.hasOutcomeLiteral();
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
        return executableLiteral == Circuit.TRUE
                ? GroundCondition.TRUE
                : Minimizer.shorten(states, Circuit.TRUE, executableLiteral, Minimizer.NO_ATOM);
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
    public int canEndLiteral(int atom, boolean value) {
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
            return stateAfter(new Assignment(states.circuit(), labels));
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
