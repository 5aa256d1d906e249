package org.ccp.compiler.solve;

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
    private final int transition;
    private final int executable;

    InstanceTheory(InitialStates states, Transitions transitions, DirectEffects direct, ObjectClasses symmetry) {
        this.states = states;
        this.transitions = transitions;
        this.direct = direct;
        this.symmetry = symmetry;
        this.outcomes = new Outcomes(states, transitions);
        this.transition = states.circuit().and(transitions.conditions());
        int exist = outcomes.exist();
        this.executable = states.allows(Circuit.not(exist)) ? exist : Circuit.TRUE;
    }

    public InitialStates states() {
        return states;
    }

    /** Holds in the assignments that are transitions. */
    public int transition() {
        return transition;
    }

    /** Holds in the initial states that have a transition. */
    public int executable() {
        return executable;
    }

    public GroundCondition implicitPrecondition() {
        return executable == Circuit.TRUE
                ? GroundCondition.TRUE
                : Minimizer.shorten(states, Circuit.TRUE, executable, Minimizer.NO_ATOM);
    }

    /** The atoms that may change; all others keep their values. The caller must not change the set. */
    public BitSet changeable() {
        return transitions.changeable();
    }

    public int before(int atom, boolean value) {
        return Circuit.signed(states.atom(atom), value);
    }

    public int after(int atom, boolean value) {
        return Circuit.signed(transitions.after(atom), value);
    }

    /**
     * The literal that holds in the initial states from which the atom can end with the value. It means nothing in a
     * state that has no transition.
     */
    public int canEnd(int atom, boolean value) {
        return outcomes.canSatisfy(after(atom, value));
    }

    /** The state that a transition leads to. */
    public State after(Assignment model) {
        BitSet bits = model.trueLabels();
        changeable().stream()
                .filter(states.theory()::isVariable)
                .forEach(atom -> bits.set(atom, model.holds(after(atom, true))));
        return new State(states.theory(), bits);
    }

    /** An outcome of the start state, by a transition that satisfies the goal. The start must be an initial state. */
    public Optional<State> outcome(State start, int goal) {
        int atoms = states.theory().atoms().size();
        IntList conditions = new IntList();
        conditions.addAll(transition, goal);
        states.circuit().labels(transition, goal).stream()
                .filter(label -> label < atoms)
                .forEach(atom -> conditions.add(before(atom, start.value(atom))));
        return states.find(conditions.toArray()).map(model -> {
            // The model has the right values for the self-dependent atoms. But it may differ from the start in atoms
            // that the formulas do not mention, so take all atoms from the start.
            BitSet labels = model.trueLabels();
            labels.clear(0, atoms);
            labels.or(start.bits());
            return after(new Assignment(states.circuit(), labels));
        });
    }

    /** Holds in the initial states in which an effect gives the primitive atom the value. */
    public int directly(int atom, boolean value) {
        return direct.condition(atom, value);
    }

    /** The atoms that the instance's effects name. */
    int[] directlyAffected() {
        return Arrays.stream(direct.possible())
                .map(literal -> states.theory().circuit().label(Circuit.node(literal)))
                .toArray();
    }

    /** The classes of objects that neither the domain nor the instance tells apart. */
    public ObjectClasses symmetry() {
        return symmetry;
    }

    /** The number of the first atom that the instance treats exactly as it treats this one. */
    int representative(int atom) {
        AtomTable table = states.theory().atoms();
        return table.withArguments(atom, symmetry.canonical(table.arguments(atom)));
    }
}
