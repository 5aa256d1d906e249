package org.ccp.compiler.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.minimize.Formula;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Renaming;
import org.ccp.compiler.states.InitialStates;
import org.ccp.compiler.states.LegalStates;

/** Step 2 of the Causal Completion Procedure, for one action instance that has a transition. */
final class InstanceSolver {
    private final InitialStates states;
    private final AtomTable table;
    private final Transitions transitions;
    private final DirectEffects direct;
    private final ObjectClasses symmetry;
    private final Outcomes outcomes;
    /** Holds in the initial states that have a transition. */
    private final int executable;

    private InstanceSolver(
            InitialStates states, Transitions transitions, DirectEffects direct, ObjectClasses symmetry) {
        this.states = states;
        this.table = states.theory().atoms();
        this.transitions = transitions;
        this.direct = direct;
        this.symmetry = symmetry;
        this.outcomes = new Outcomes(states, transitions);
        int exist = outcomes.exist();
        this.executable = states.allows(Circuit.not(exist)) ? exist : Circuit.TRUE;
    }

    static Solution solve(
            LegalStates legal, Reach reach, GroundAction action, int[] arguments, Cancellation cancellation) {
        return initialStates(legal, action, arguments, cancellation)
                .map(states -> start(legal, reach, action, arguments, states)
                        .map(InstanceSolver::solution)
                        .orElse(Solution.CONTRADICTORY))
                .orElse(Solution.NOT_EXECUTABLE);
    }

    /** For an instance with a transition, the atoms with one value in all the states that it can start from. */
    static KnownValues knownValues(
            LegalStates legal, Reach reach, GroundAction action, int[] arguments, Cancellation cancellation) {
        InstanceSolver solver = initialStates(legal, action, arguments, cancellation)
                .flatMap(states -> start(legal, reach, action, arguments, states))
                .orElseThrow();
        return KnownValues.of(solver.states, solver.executable, solver::representative);
    }

    private static Optional<InitialStates> initialStates(
            LegalStates legal, GroundAction action, int[] arguments, Cancellation cancellation) {
        return legal.satisfying(target -> action.precondition(arguments, target), cancellation);
    }

    private static Optional<InstanceSolver> start(
            LegalStates legal, Reach reach, GroundAction action, int[] arguments, InitialStates states) {
        DirectEffects direct = new DirectEffects(action, arguments, states);
        // A successor state is legal too, so all that follows from the certain effects holds in it.
        return legal.units()
                .assuming(direct.certain())
                .map(after -> new Transitions(states, direct, reach.from(direct.possible(), states.units()), after))
                .filter(transitions -> states.allows(states.circuit().and(transitions.conditions())))
                .map(transitions -> new InstanceSolver(
                        states, transitions, direct, action.symmetry().without(ObjectSet.of(arguments))));
    }

    private int representative(int atom) {
        return table.withArguments(atom, symmetry.canonical(table.arguments(atom)));
    }

    private Solution solution() {
        int[] changeable = transitions.changeable().stream().toArray();
        int[] representatives =
                Arrays.stream(changeable).map(this::representative).toArray();
        Map<Integer, Change> decided =
                decide(ObjectSet.of(representatives).stream().toArray());
        IntList atoms = new IntList();
        List<Change> changes = new ArrayList<>();
        for (int index = 0; index < changeable.length; index++) {
            Change change = decided.get(representatives[index]);
            if (change != null) {
                Renaming renaming =
                        new Renaming(table.arguments(representatives[index]), table.arguments(changeable[index]));
                atoms.add(changeable[index]);
                changes.add(change.renamed(atom -> table.renamed(atom, renaming)));
            }
        }
        Formula implicit = executable == Circuit.TRUE
                ? Formula.TRUE
                : Minimizer.shorten(states, Circuit.TRUE, executable, Minimizer.NO_ATOM);
        int[] named = Arrays.stream(direct.possible())
                .map(literal -> states.theory().circuit().label(Circuit.node(literal)))
                .toArray();
        return new Solution(Solution.Status.HAS_TRANSITION, implicit, atoms.toArray(), changes, named);
    }

    /** The changes of those atoms that do change. */
    private Map<Integer, Change> decide(int[] atoms) {
        Circuit circuit = states.circuit();
        Evidence evidence = new Evidence(states, circuit.and(transitions.conditions()));
        for (int atom : atoms) {
            evidence.watch(states.atom(atom), transitions.after(atom));
        }
        Map<Integer, Change> changes = new HashMap<>();
        for (int index = 0; index < atoms.length; index++) {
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
        int after = transitions.after(atom);
        int canBeTrue = outcomes.canSatisfy(after);
        int canBeFalse = outcomes.canSatisfy(Circuit.not(after));
        Formula necessary = Minimizer.shorten(states, executable, canBeTrue, atom);
        if (canBeTrue == Circuit.not(canBeFalse) || !states.allows(executable, canBeTrue, canBeFalse)) {
            return new Change(Change.Kind.CONDITIONAL, necessary, necessary);
        }
        Formula sufficient = Minimizer.shorten(states, executable, Circuit.not(canBeFalse), atom);
        return new Change(Change.Kind.INDETERMINATE, necessary, sufficient);
    }
}
