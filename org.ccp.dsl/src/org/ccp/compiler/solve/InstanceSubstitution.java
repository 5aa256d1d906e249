package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.minimize.ReadingOrder;

/**
 * Works out an instance without the solver, at a cost that does not grow with the domain. It takes the instances whose
 * precondition is a conjunction of literals, and which read and change only {@link FreeAtoms}. The domain must have a
 * legal state, and no cycle of rules.
 */
final class InstanceSubstitution {
    private final FreeAtoms free;
    private final Circuit circuit = new Circuit();
    private final Target target;
    /** For each atom that has been read a variable, or the constant that the precondition makes it. */
    private final Map<Integer, Integer> literalOfAtom = new HashMap<>();

    private final List<DirectCause> causes = new ArrayList<>();
    private boolean needsSolver;

    private record DirectCause(int atom, boolean value, int conditionLiteral) {}

    private InstanceSubstitution(FreeAtoms free, Cancellation cancellation) {
        this.free = free;
        this.target = new Target(circuit, this::atomLiteral, cancellation);
    }

    /** What the solver would find; empty if only the solver can tell. */
    static Optional<Solution> solve(GroundAction action, int[] arguments, FreeAtoms free, Cancellation cancellation) {
        return new InstanceSubstitution(free, cancellation).solve(action, arguments);
    }

    private Optional<Solution> solve(GroundAction action, int[] arguments) {
        int preconditionLiteral = action.preconditionLiteral(arguments, target);
        if (preconditionLiteral == Circuit.FALSE) {
            return Optional.of(Solution.NOT_EXECUTABLE);
        }
        if (needsSolver || !assume(preconditionLiteral)) {
            return Optional.empty();
        }
        action.effects(arguments, target, (atom, value, conditionLiteral) -> {
            needsSolver |= !free.changesAlone(atom);
            causes.add(new DirectCause(atom, value, conditionLiteral));
        });
        return needsSolver ? Optional.empty() : solution();
    }

    private int atomLiteral(int atom) {
        Integer known = literalOfAtom.get(atom);
        if (known == null) {
            needsSolver |= !free.isFree(atom);
            known = circuit.variable(atom);
            literalOfAtom.put(atom, known);
        }
        return known;
    }

    /** Gives atoms the values that the formula demands. Returns false unless that is all that the formula says. */
    private boolean assume(int formulaLiteral) {
        IntList conjunctLiterals = new IntList();
        circuit.addConjuncts(formulaLiteral, conjunctLiterals);
        for (int index = 0; index < conjunctLiterals.size(); index++) {
            int literal = conjunctLiterals.get(index);
            if (!circuit.isVariable(Circuit.node(literal))) {
                return false;
            }
            int value = Circuit.constant(!Circuit.isNegated(literal));
            if (literalOfAtom.put(circuit.label(Circuit.node(literal)), value) == Circuit.not(value)) {
                return false;
            }
        }
        return true;
    }

    private Optional<Solution> solution() {
        causes.sort(Comparator.comparingInt(DirectCause::atom));
        IntList namedAtoms = new IntList();
        IntList changedAtoms = new IntList();
        List<Change> changes = new ArrayList<>(causes.size());
        for (int next = 0; next < causes.size(); ) {
            int atom = causes.get(next).atom();
            int addLiteral = Circuit.FALSE;
            int deleteLiteral = Circuit.FALSE;
            for (; next < causes.size() && causes.get(next).atom() == atom; next++) {
                DirectCause cause = causes.get(next);
                if (cause.value()) {
                    addLiteral = circuit.or(addLiteral, cause.conditionLiteral());
                } else {
                    deleteLiteral = circuit.or(deleteLiteral, cause.conditionLiteral());
                }
            }
            int beforeLiteral = atomLiteral(atom);
            int afterLiteral = circuit.or(addLiteral, circuit.and(beforeLiteral, Circuit.not(deleteLiteral)));
            Optional<Change> change = change(atom, afterLiteral);
            if (change.isEmpty() || circuit.and(addLiteral, deleteLiteral) != Circuit.FALSE) {
                return Optional.empty();
            }
            namedAtoms.add(atom);
            if (afterLiteral != beforeLiteral) {
                changedAtoms.add(atom);
                changes.add(change.get());
            }
        }
        int[] changed = changedAtoms.toArray();
        return Optional.of(Solution.faultless(
                changed, List.copyOf(changes), namedAtoms.size() == changed.length ? changed : namedAtoms.toArray()));
    }

    /** A formula that names no atom twice is the only shortest one with its meaning, so it needs no minimizing. */
    private Optional<Change> change(int atom, int afterLiteral) {
        if (Circuit.isConstant(afterLiteral)) {
            return Optional.of(afterLiteral == Circuit.TRUE ? Change.ADD : Change.DELETE);
        }
        return treeWithoutRepeats(afterLiteral, new BitSet())
                .map(new ReadingOrder(atom)::sorted)
                .map(condition -> new Change(Change.ChangeKind.CONDITIONAL, condition, condition));
    }

    private Optional<GroundCondition> treeWithoutRepeats(int literal, BitSet visitedNodes) {
        int node = Circuit.node(literal);
        boolean positive = !Circuit.isNegated(literal);
        if (visitedNodes.get(node)) {
            return Optional.empty();
        }
        visitedNodes.set(node);
        if (circuit.isVariable(node)) {
            return Optional.of(new GroundCondition.Leaf(circuit.label(node), positive));
        }
        List<GroundCondition> parts = new ArrayList<>();
        for (int inputLiteral : circuit.inputs(node)) {
            Optional<GroundCondition> part = treeWithoutRepeats(Circuit.signed(inputLiteral, positive), visitedNodes);
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
        }
        return Optional.of(GroundCondition.join(positive, parts));
    }
}
