package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.logic.NodeMap;
import org.ccp.compiler.states.InitialStates;
import org.ccp.compiler.states.Units;

/**
 * The paper's {@code Succ} and {@code Succ1} for one action instance, solved by substitution as far as that goes. Each
 * atom's new value is a formula about the initial state and the {@link SelfDependentAtom}s. A transition is an initial
 * state together with values for those atoms that satisfy the {@link #conditionLiterals()}.
 */
final class Transitions {
    private final InitialStates states;
    private final GroundTheory theory;
    private final Circuit circuit;
    private final DirectEffects direct;
    private final Reach.PossibleChanges changes;
    private final Units afterwards;
    private final CircuitCopier successor;
    private final NodeMap risen = new NodeMap();
    private final BitSet inProgress = new BitSet();
    private final NodeMap variables = new NodeMap();
    private final List<SelfDependentAtom> choices = new ArrayList<>();
    private final IntList conditions = new IntList();

    /** The units must hold in every successor state. */
    Transitions(InitialStates states, DirectEffects direct, Reach.PossibleChanges changes, Units afterwards) {
        this.states = states;
        this.theory = states.theory();
        this.circuit = states.circuit();
        this.direct = direct;
        this.changes = changes;
        this.afterwards = afterwards;
        this.successor = new CircuitCopier(theory.circuit(), circuit, this::replacement);
        changes.atoms().stream().filter(theory::isVariable).forEach(this::addConditions);
    }

    /** The atoms that may change. All others keep their values. */
    BitSet changeable() {
        return changes.atoms();
    }

    int after(int atom) {
        return successor.of(theory.literal(atom, true));
    }

    List<SelfDependentAtom> choices() {
        return choices;
    }

    int[] conditions() {
        return conditions.toArray();
    }

    private int replacement(int node) {
        if (!theory.circuit().isVariable(node)) {
            return CircuitCopier.COPY;
        }
        int atom = theory.circuit().label(node);
        if (!changes.atoms().get(atom)) {
            return states.atom(atom);
        }
        if (isSettled(atom)) {
            return Circuit.constant(afterwards.holds(theory.literal(atom, true)));
        }
        if (inProgress.get(atom)) {
            variables.put(atom, states.newVariable());
            return variables.get(atom);
        }
        return solve(atom);
    }

    private boolean isSettled(int atom) {
        return afterwards.holds(theory.literal(atom, true)) || afterwards.holds(theory.literal(atom, false));
    }

    private int solve(int atom) {
        states.cancellation().check();
        inProgress.set(atom);
        int axiom = axiom(atom);
        if (!variables.has(atom)) {
            return axiom;
        }
        int initially = states.atom(atom);
        boolean bothWays = mayBecome(atom, true) && mayBecome(atom, false);
        int changed = bothWays ? Circuit.not(initially) : Circuit.constant(mayBecome(atom, true));
        choices.add(new SelfDependentAtom(variables.get(atom), initially, changed, axiom));
        require(circuit.iff(variables.get(atom), axiom));
        return variables.get(atom);
    }

    /** The right side of the paper's equation (1). It leaves out causes that cannot be what changes the atom. */
    private int axiom(int atom) {
        int raised = newCause(atom, true);
        int initially = states.atom(atom);
        if (raised == Circuit.TRUE || initially == Circuit.FALSE) {
            return raised;
        }
        return circuit.or(raised, circuit.and(initially, Circuit.not(newCause(atom, false))));
    }

    private boolean mayBecome(int atom, boolean value) {
        return changes.rising().get(theory.literal(atom, value));
    }

    /**
     * The literal for "something gives the atom the value". It is right only where the atom starts with the other
     * value.
     */
    private int newCause(int atom, boolean value) {
        if (!mayBecome(atom, value)) {
            return Circuit.FALSE;
        }
        int effect = direct.condition(atom, value);
        return effect == Circuit.TRUE ? effect : circuit.or(effect, risen(theory.cause(atom, value)));
    }

    /**
     * The literal for a theory formula's new value, given that its old value is false. Disjuncts that cannot turn true
     * are left out.
     */
    private int risen(int literal) {
        if (!changes.rising().get(literal)) {
            return Circuit.FALSE;
        }
        int node = Circuit.node(literal);
        if (!Circuit.isNegated(literal) || theory.circuit().isVariable(node)) {
            return successor.of(literal);
        }
        if (!risen.has(node)) {
            int[] inputs = theory.circuit().inputs(node);
            risen.put(node, Circuit.not(circuit.andOf(inputs, input -> Circuit.not(risen(Circuit.not(input))))));
        }
        return risen.get(node);
    }

    /** Adds the paper's axioms (2) and (3): the atom must not end with one value while the other is caused. */
    private void addConditions(int atom) {
        states.cancellation().check();
        int after = after(atom);
        if (isSettled(atom)) {
            require(circuit.iff(after, axiom(atom)));
        }
        for (boolean value : new boolean[] {true, false}) {
            int hasValue = Circuit.signed(after, value);
            if (mayBecome(atom, value) && hasValue != Circuit.FALSE) {
                int opposed = circuit.or(direct.condition(atom, !value), successor.of(theory.cause(atom, !value)));
                require(Circuit.not(circuit.and(hasValue, opposed)));
            }
        }
    }

    /**
     * Keeps the condition unless it always holds. Most conditions do, and that is far easier to prove for each alone
     * than for all together.
     */
    private void require(int condition) {
        states.changeSubject();
        if (states.allows(Circuit.not(condition))) {
            conditions.add(condition);
        }
    }
}
