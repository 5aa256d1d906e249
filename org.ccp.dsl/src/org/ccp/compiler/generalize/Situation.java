package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.compiler.completion.InstanceTheory;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.states.InitialStates;

/**
 * One instance of an action, at one size of its domain, whose precondition can hold.
 *
 * @param head the action with its parameters
 * @param theory empty if the instance has no transition
 */
record Situation(Semantics world, Atom head, int[] arguments, InitialStates states, Optional<InstanceTheory> theory) {
    /** Visits one instance of each orbit. */
    static void forEach(Semantics world, Atom head, Cancellation cancellation, Consumer<Situation> visitor) {
        GroundAction action = world.action(head.symbol());
        action.forEachRepresentative(cancellation, reused -> {
            int[] arguments = reused.clone();
            world.initialStates(action, arguments, cancellation)
                    .ifPresent(states -> visitor.accept(new Situation(
                            world, head, arguments, states, world.transitions(action, arguments, states))));
        });
    }

    /** Where the goal must be met and where it must not: for one atom of each orbit, or for the instance as a whole. */
    List<Spot> spots(Goal goal) {
        int executable = theory.map(InstanceTheory::executable).orElse(Circuit.FALSE);
        if (goal.equals(Goal.BLOCKED)) {
            return List.of(new Spot(this, new int[0], Minimizer.NO_ATOM, Circuit.not(executable), executable));
        }
        List<Spot> spots = new ArrayList<>();
        Signature signature = world.vocabulary().universe().signature(goal.fluent());
        theory.ifPresent(instance -> instance.symmetry()
                .rows(
                        signature.arity(),
                        index -> goal.value() ? reach(signature.position(index)) : signature.position(index))
                .forEach(objects -> addSpot(goal, instance, objects, spots)));
        return spots;
    }

    /** What a variable in the position could stand for: its own type need only overlap that of the position. */
    private ObjectSet reach(ObjectSet position) {
        return world.vocabulary().universe().types().stream()
                .filter(type -> type.intersection(position).size() > 0)
                .reduce(position, ObjectSet::union);
    }

    private void addSpot(Goal goal, InstanceTheory instance, int[] objects, List<Spot> spots) {
        int atom = world.vocabulary().atoms().number(goal.fluent(), objects);
        Circuit circuit = states.circuit();
        if (atom != AtomTable.ILLEGAL) {
            boolean changeable = instance.changeable().get(atom);
            int kept = instance.before(atom, !goal.value());
            int required = changeable
                    ? circuit.and(instance.executable(), kept, instance.canEnd(atom, goal.value()))
                    : Circuit.FALSE;
            int forbidden =
                    circuit.and(instance.executable(), changeable ? instance.canEnd(atom, !goal.value()) : kept);
            spots.add(new Spot(this, objects, atom, required, forbidden));
        } else if (goal.value()) {
            // A planner knows nothing of illegal atoms, so it must never be told to add one.
            spots.add(new Spot(this, objects, Minimizer.NO_ATOM, Circuit.FALSE, instance.executable()));
        }
    }
}
