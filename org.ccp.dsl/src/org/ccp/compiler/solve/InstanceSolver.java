package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.ground.AtomTable;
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

    static Solution solve(InstanceTheory instance) {
        AtomTable table = instance.states().theory().atoms();
        int[] changeable = instance.changeable().stream().toArray();
        int[] representatives =
                Arrays.stream(changeable).map(instance::representative).toArray();
        Map<Integer, Change> decided = new InstanceSolver(instance)
                .decide(ObjectNumbers.of(representatives).stream().toArray());
        IntList atoms = new IntList();
        List<Change> changes = new ArrayList<>();
        for (int index = 0; index < changeable.length; index++) {
            Change change = decided.get(representatives[index]);
            if (change != null) {
                ObjectPermutation renaming = new ObjectPermutation(
                        table.arguments(representatives[index]), table.arguments(changeable[index]));
                atoms.add(changeable[index]);
                changes.add(change.renamed(atom -> table.renamed(atom, renaming)));
            }
        }
        return new Solution(
                Solution.Feasibility.HAS_TRANSITION,
                instance.implicitPrecondition(),
                atoms.toArray(),
                changes,
                instance.directlyAffected());
    }

    /** The changes of those atoms that do change. */
    private Map<Integer, Change> decide(int[] atoms) {
        ObservedOutcomes evidence = new ObservedOutcomes(states, instance.executable());
        for (int atom : atoms) {
            states.changeSubject();
            evidence.watch(instance.before(atom, true), instance.canEnd(atom, true), instance.canEnd(atom, false));
        }
        Map<Integer, Change> changes = new HashMap<>();
        for (int index = 0; index < atoms.length; index++) {
            states.changeSubject();
            if (evidence.canChange(index)) {
                Change change;
                if (!evidence.canEnd(index, false)) {
                    change = Change.ADD;
                } else {
                    change = evidence.canEnd(index, true) ? conditions(atoms[index]) : Change.DELETE;
                }
                changes.put(atoms[index], change);
            }
        }
        return changes;
    }

    private Change conditions(int atom) {
        int executable = instance.executable();
        int canBeTrue = instance.canEnd(atom, true);
        int canBeFalse = instance.canEnd(atom, false);
        GroundCondition necessary = Minimizer.shorten(states, executable, canBeTrue, atom);
        if (canBeTrue == Circuit.not(canBeFalse) || !states.allows(executable, canBeTrue, canBeFalse)) {
            return new Change(Change.ChangeKind.CONDITIONAL, necessary, necessary);
        }
        GroundCondition sufficient = Minimizer.shorten(states, executable, Circuit.not(canBeFalse), atom);
        return new Change(Change.ChangeKind.INDETERMINATE, necessary, sufficient);
    }
}
