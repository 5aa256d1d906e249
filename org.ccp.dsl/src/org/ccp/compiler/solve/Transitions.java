package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.RuleSupport;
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
    private final NodeMap risenLiteralOfNode = new NodeMap();
    private final BitSet atomsInProgress = new BitSet();
    private final NodeMap variableLiteralOfAtom = new NodeMap();
    private final List<SelfDependentAtom> selfDependentAtoms = new ArrayList<>();
    private final IntList conditionLiterals = new IntList();

    /** The units must hold in every successor state. */
    Transitions(InitialStates states, DirectEffects direct, Reach.PossibleChanges changes, Units afterwards) {
        this.states = states;
        this.theory = states.theory();
        this.circuit = states.circuit();
        this.direct = direct;
        this.changes = changes;
        this.afterwards = afterwards;
        this.successor = new CircuitCopier(theory.circuit(), circuit, this::replacementLiteral);
        changes.atoms().stream().filter(theory::isVariable).forEach(this::addConditions);
        theory.support().ifPresent(this::requireFoundations);
    }

    private void requireFoundations(RuleSupport support) {
        for (Set<RuleSupport.AtomValue> cycle : support.cycles()) {
            new FoundedCycle(support, states, direct, each -> Circuit.signed(afterLiteral(each.atom()), each.value()))
                    .conditionLiterals(cycle.stream()
                            .filter(member -> mayBecome(member.atom(), member.value()))
                            .toList())
                    .forEach(this::require);
        }
    }

    /** The further conditions under which the state after the action keeps the constraints. */
    int[] constraintLiterals() {
        return Arrays.stream(theory.constraintLiterals())
                .filter(literal -> changes.risingLiterals().get(Circuit.not(literal)))
                .map(successor::of)
                .filter(this::canFail)
                .toArray();
    }

    /** The atoms that may change. All others keep their values. */
    BitSet changeableAtoms() {
        return changes.atoms();
    }

    int afterLiteral(int atom) {
        return successor.of(theory.literal(atom, true));
    }

    List<SelfDependentAtom> selfDependentAtoms() {
        return selfDependentAtoms;
    }

    int[] conditionLiterals() {
        return conditionLiterals.toArray();
    }

    private int replacementLiteral(int node) {
        if (!theory.circuit().isVariable(node)) {
            return CircuitCopier.COPY;
        }
        int atom = theory.circuit().label(node);
        if (!changes.atoms().get(atom)) {
            return states.atomLiteral(atom);
        }
        if (isSettled(atom)) {
            return Circuit.constant(afterwards.holds(theory.literal(atom, true)));
        }
        if (atomsInProgress.get(atom)) {
            variableLiteralOfAtom.put(atom, states.newVariableLiteral());
            return variableLiteralOfAtom.get(atom);
        }
        return solvedLiteral(atom);
    }

    private boolean isSettled(int atom) {
        return afterwards.holds(theory.literal(atom, true)) || afterwards.holds(theory.literal(atom, false));
    }

    private int solvedLiteral(int atom) {
        states.cancellation().check();
        atomsInProgress.set(atom);
        int axiomLiteral = axiomLiteral(atom);
        if (!variableLiteralOfAtom.has(atom)) {
            return axiomLiteral;
        }
        int oldLiteral = states.atomLiteral(atom);
        boolean bothWays = mayBecome(atom, true) && mayBecome(atom, false);
        int changedLiteral = bothWays ? Circuit.not(oldLiteral) : Circuit.constant(mayBecome(atom, true));
        selfDependentAtoms.add(
                new SelfDependentAtom(atom, variableLiteralOfAtom.get(atom), oldLiteral, changedLiteral, axiomLiteral));
        require(circuit.iff(variableLiteralOfAtom.get(atom), axiomLiteral));
        return variableLiteralOfAtom.get(atom);
    }

    /** The right side of the paper's equation (1). It leaves out causes that cannot be what changes the atom. */
    private int axiomLiteral(int atom) {
        int raisedLiteral = newCauseLiteral(atom, true);
        int oldLiteral = states.atomLiteral(atom);
        if (raisedLiteral == Circuit.TRUE || oldLiteral == Circuit.FALSE) {
            return raisedLiteral;
        }
        return circuit.or(raisedLiteral, circuit.and(oldLiteral, Circuit.not(newCauseLiteral(atom, false))));
    }

    private boolean mayBecome(int atom, boolean value) {
        return changes.risingLiterals().get(theory.literal(atom, value));
    }

    /**
     * The literal for "something gives the atom the value". It is right only where the atom starts with the other
     * value.
     */
    private int newCauseLiteral(int atom, boolean value) {
        if (!mayBecome(atom, value)) {
            return Circuit.FALSE;
        }
        int effectLiteral = direct.conditionLiteral(atom, value);
        return effectLiteral == Circuit.TRUE
                ? effectLiteral
                : circuit.or(effectLiteral, risenLiteral(theory.causeLiteral(atom, value)));
    }

    /**
     * The literal for a theory formula's new value, given that its old value is false. Disjuncts that cannot turn true
     * are left out.
     */
    private int risenLiteral(int theoryLiteral) {
        if (!changes.risingLiterals().get(theoryLiteral)) {
            return Circuit.FALSE;
        }
        int node = Circuit.node(theoryLiteral);
        if (!Circuit.isNegated(theoryLiteral) || theory.circuit().isVariable(node)) {
            return successor.of(theoryLiteral);
        }
        if (!risenLiteralOfNode.has(node)) {
            int[] inputLiterals = theory.circuit().inputs(node);
            risenLiteralOfNode.put(
                    node,
                    Circuit.not(circuit.andOf(
                            inputLiterals, inputLiteral -> Circuit.not(risenLiteral(Circuit.not(inputLiteral))))));
        }
        return risenLiteralOfNode.get(node);
    }

    /** Adds the paper's axioms (2) and (3): the atom must not end with one value while the other is caused. */
    private void addConditions(int atom) {
        states.cancellation().check();
        int afterLiteral = afterLiteral(atom);
        if (isSettled(atom)) {
            require(circuit.iff(afterLiteral, axiomLiteral(atom)));
        }
        for (boolean value : new boolean[] {true, false}) {
            int hasValueLiteral = Circuit.signed(afterLiteral, value);
            if (mayBecome(atom, value) && hasValueLiteral != Circuit.FALSE) {
                int opposedLiteral = circuit.or(
                        direct.conditionLiteral(atom, !value), successor.of(theory.causeLiteral(atom, !value)));
                require(Circuit.not(circuit.and(hasValueLiteral, opposedLiteral)));
            }
        }
    }

    /**
     * Keeps the condition unless it always holds. Most conditions do, and that is far easier to prove for each alone
     * than for all together.
     */
    private void require(int conditionLiteral) {
        if (canFail(conditionLiteral)) {
            conditionLiterals.add(conditionLiteral);
        }
    }

    private boolean canFail(int conditionLiteral) {
        states.changeSubject();
        return states.allows(Circuit.not(conditionLiteral));
    }
}
