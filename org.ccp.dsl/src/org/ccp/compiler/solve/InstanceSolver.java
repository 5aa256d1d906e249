package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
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
 * for the others. After a cycle of rules, sorting is far cheaper than writing the conditions, so that can be put off.
 */
final class InstanceSolver {
    /** For cycles up to this size, writing the conditions at once is cheaper than coming back for them. */
    private static final int SMALL_CYCLE = 3;

    private final InstanceTheory instance;
    private final InitialStates states;
    private final int[] changeableAtoms;
    private final int[] representativeAtoms;
    private final int[] decidedAtoms;

    /** The atoms that the instance can change, ascending, and how it changes each. */
    private record AtomChanges(int[] atoms, List<Change> changes) {}

    /** Gives the literal for "the atom can end with the value". */
    @FunctionalInterface
    private interface EndLiterals {
        int of(int atom, boolean value);
    }

    InstanceSolver(InstanceTheory instance) {
        this.instance = instance;
        this.states = instance.states();
        changeableAtoms = instance.changeableAtoms().stream()
                .filter(atom -> !states.theory().isDerived(atom))
                .toArray();
        representativeAtoms =
                Arrays.stream(changeableAtoms).map(instance::representativeAtom).toArray();
        decidedAtoms = ObjectNumbers.of(representativeAtoms).stream().toArray();
    }

    static Solution solve(InstanceTheory unconstrained) {
        return unconstrained
                .constrained()
                .map(instance -> new InstanceSolver(instance).solution(unconstrained))
                .orElseGet(
                        () -> Solution.without(Solution.Feasibility.FORBIDDEN, unconstrained.implicitPrecondition()));
    }

    private Solution solution(InstanceTheory unconstrained) {
        // An implicit precondition cannot be put off, and its wording depends on what the solver was asked before it.
        boolean isTriedAtOnce = instance.largestCycle() <= SMALL_CYCLE
                || instance.executableLiteral() != Circuit.TRUE
                || unconstrained.executableLiteral() != Circuit.TRUE;
        AtomChanges found = instance.largestCycle() > 0 && instance.uses(Shortcut.CONDITIONS_ON_DEMAND)
                ? throughCycle(isTriedAtOnce)
                : bySolver();
        GroundCondition implicit = instance.implicitPrecondition();
        return new Solution(
                Solution.Feasibility.HAS_TRANSITION,
                implicit,
                instance == unconstrained ? implicit : unconstrained.implicitPrecondition(),
                found.atoms(),
                found.changes(),
                instance.directAtoms(),
                found.changes().stream().allMatch(Change::isWritten)
                        ? Optional.empty()
                        : Optional.of(new PendingConditions(isTriedAtOnce)));
    }

    /** Leaves the conditions out, unless they are tried and prove cheap. */
    private AtomChanges throughCycle(boolean triesConditions) {
        Optional<AtomChanges> written = triesConditions ? instance.cheaply(this::bySolver) : Optional.empty();
        return written.orElseGet(() -> decide(instance::endsLiteral, this::kindOnly));
    }

    /** Empty if the solver passes its budget. */
    Optional<List<Change>> changesIfCheap() {
        return instance.cheaply(this::bySolver).map(AtomChanges::changes);
    }

    /** Empty if the diagrams grow too large. */
    Optional<List<Change>> changesByDiagrams() {
        int[] goalLiterals = Arrays.stream(decidedAtoms)
                .filter(instance::followsCycle)
                .map(atom -> instance.afterLiteral(atom, true))
                .toArray();
        return instance.byDiagrams(goalLiterals, diagrams -> decide(
                        instance::endsLiteral,
                        atom -> instance.followsCycle(atom)
                                ? orFromStructure(diagrams.change(atom, instance.afterLiteral(atom, true)), atom)
                                : conditionsUnlessTooLong(atom))
                .changes());
    }

    /** Diagrams give only normal forms. Where those are too long, the structure of the rules may still be short. */
    private Change orFromStructure(Change change, int atom) {
        boolean isWorthTrying = !change.isWritten()
                && states.budget()
                        .within(() -> Minimizer.fitsAsItIs(states, instance.canEndLiteral(atom, true))
                                && Minimizer.fitsAsItIs(states, instance.canEndLiteral(atom, false)))
                        .orElse(false);
        return isWorthTrying ? conditions(atom) : change;
    }

    List<Change> changesAtAnyCost() {
        return decide(instance::canEndLiteral, this::conditionsUnlessTooLong).changes();
    }

    private AtomChanges bySolver() {
        return decide(instance::canEndLiteral, this::conditions);
    }

    /** @param varying the change of an atom that can end either way */
    private AtomChanges decide(EndLiterals ends, IntFunction<Change> varying) {
        ObservedOutcomes observed = new ObservedOutcomes(states, instance.executableLiteral());
        for (int atom : decidedAtoms) {
            states.changeSubject();
            observed.watch(instance.beforeLiteral(atom, true), ends.of(atom, true), ends.of(atom, false));
        }
        Map<Integer, Change> changes = new HashMap<>();
        for (int index = 0; index < decidedAtoms.length; index++) {
            states.changeSubject();
            if (observed.canChange(index)) {
                Change change;
                if (!observed.canEnd(index, false)) {
                    change = Change.ADD;
                } else {
                    change = observed.canEnd(index, true) ? varying.apply(decidedAtoms[index]) : Change.DELETE;
                }
                changes.put(decidedAtoms[index], change);
            }
        }
        return renamedForAll(changes);
    }

    private AtomChanges renamedForAll(Map<Integer, Change> changeOfAtom) {
        AtomTable table = states.theory().atoms();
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
        return new AtomChanges(atoms.toArray(), changes);
    }

    private Change kindOnly(int atom) {
        return new Change(
                instance.fork(atom).isPresent() ? Change.ChangeKind.INDETERMINATE : Change.ChangeKind.CONDITIONAL,
                null,
                null);
    }

    private Change conditionsUnlessTooLong(int atom) {
        try {
            return conditions(atom);
        } catch (LimitException limit) {
            if (!Limit.CONDITION_SIZE.isCauseOf(limit)) {
                throw limit;
            }
            return kindOnly(atom);
        }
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
