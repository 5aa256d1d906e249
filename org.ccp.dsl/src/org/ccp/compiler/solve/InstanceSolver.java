package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.ObjectPermutation;
import org.ccp.compiler.states.InitialStates;

/**
 * Sorts the atoms into the four lists of one action instance. It decides one atom of each orbit, and renames the result
 * for the others.
 */
final class InstanceSolver {
    private final InstanceTheory instance;
    private final InitialStates states;

    private InstanceSolver(InstanceTheory instance) {
        this.instance = instance;
        this.states = instance.states();
    }

    static Solution solve(InstanceTheory unconstrained) {
        return unconstrained
                .constrained()
                .map(instance -> solve(instance, unconstrained))
                .orElseGet(
                        () -> Solution.without(Solution.Feasibility.FORBIDDEN, unconstrained.implicitPrecondition()));
    }

    private static Solution solve(InstanceTheory instance, InstanceTheory unconstrained) {
        GroundTheory theory = instance.states().theory();
        AtomTable table = theory.atoms();
        int[] changeableAtoms = instance.changeableAtoms().stream()
                .filter(atom -> !theory.isDerived(atom))
                .toArray();
        int[] representativeAtoms =
                Arrays.stream(changeableAtoms).map(instance::representativeAtom).toArray();
        Map<Integer, Change> changeOfAtom = new InstanceSolver(instance)
                .decide(ObjectNumbers.of(representativeAtoms).stream().toArray());
        IntList atoms = new IntList();
        List<Change> changes = new ArrayList<>();
        for (int index = 0; index < changeableAtoms.length; index++) {
            Change change = changeOfAtom.get(representativeAtoms[index]);
            if (change != null) {
                ObjectPermutation permutation = new ObjectPermutation(
                        table.arguments(representativeAtoms[index]), table.arguments(changeableAtoms[index]));
                atoms.add(changeableAtoms[index]);
                changes.add(change.renamed(atom -> table.renamed(atom, permutation)));
            }
        }
        GroundCondition implicit = instance.implicitPrecondition();
        return new Solution(
                Solution.Feasibility.HAS_TRANSITION,
                implicit,
                instance == unconstrained ? implicit : unconstrained.implicitPrecondition(),
                atoms.toArray(),
                changes,
                instance.directAtoms());
    }

    /** The changes of those atoms that do change. */
    private Map<Integer, Change> decide(int[] atoms) {
        ObservedOutcomes observed = new ObservedOutcomes(states, instance.executableLiteral());
        for (int atom : atoms) {
            states.changeSubject();
            observed.watch(
                    instance.beforeLiteral(atom, true),
                    instance.canEndLiteral(atom, true),
                    instance.canEndLiteral(atom, false));
        }
        Map<Integer, Change> changes = new HashMap<>();
        for (int index = 0; index < atoms.length; index++) {
            states.changeSubject();
            if (observed.canChange(index)) {
                Change change;
                if (!observed.canEnd(index, false)) {
                    change = Change.ADD;
                } else {
                    change = observed.canEnd(index, true) ? conditions(atoms[index]) : Change.DELETE;
                }
                changes.put(atoms[index], change);
            }
        }
        return changes;
    }

    private Change conditions(int atom) {
        int executableLiteral = instance.executableLiteral();
        int canBeTrueLiteral = instance.canEndLiteral(atom, true);
        int canBeFalseLiteral = instance.canEndLiteral(atom, false);
        GroundCondition necessary = Minimizer.shorten(states, executableLiteral, canBeTrueLiteral, atom);
        if (canBeTrueLiteral == Circuit.not(canBeFalseLiteral)
                || !states.allows(executableLiteral, canBeTrueLiteral, canBeFalseLiteral)) {
            return new Change(Change.ChangeKind.CONDITIONAL, necessary, necessary);
        }
        GroundCondition sufficient = Minimizer.shorten(states, executableLiteral, Circuit.not(canBeFalseLiteral), atom);
        return new Change(Change.ChangeKind.INDETERMINATE, necessary, sufficient);
    }
}
