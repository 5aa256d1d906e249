package org.ccp.compiler.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.states.InitialStates;
import org.ccp.compiler.states.LegalStates;

/** A ground description, from which the theory of any action instance can be had. Safe to use from any thread. */
public final class Semantics {
    private final Description description;
    private final GroundTheory theory;
    private final Map<String, GroundAction> actions = new LinkedHashMap<>();
    private final Optional<LegalStates> legal;
    private final Reach reach;
    /** Empty if no instance may be worked out by substitution. */
    private final Optional<FreeAtoms> free;

    /** The description must be coherent, and have a body for each complex fluent and action. */
    public Semantics(Description description, Set<Shortcut> shortcuts, Cancellation cancellation) {
        this.description = description;
        theory = new GroundTheory(description, Vocabulary.of(description, shortcuts), cancellation);
        for (GroundAction action : GroundAction.allOf(description, theory)) {
            actions.put(action.signature().symbol().name(), action);
        }
        legal = LegalStates.of(theory, cancellation);
        cancellation.check();
        reach = new Reach(theory);
        free = shortcuts.contains(Shortcut.SUBSTITUTION)
                        && legal.isPresent()
                        && reach.atomsAfterCycles().findAny().isEmpty()
                ? Optional.of(new FreeAtoms(theory))
                : Optional.empty();
    }

    public Description description() {
        return description;
    }

    public GroundTheory theory() {
        return theory;
    }

    public Vocabulary vocabulary() {
        return theory.vocabulary();
    }

    public List<GroundAction> actions() {
        return List.copyOf(actions.values());
    }

    public GroundAction action(String name) {
        return actions.get(name);
    }

    /** Whether some atom of the fluent is on a cycle of ground rules, or downstream of one. */
    public boolean followsCycle(String fluent) {
        return reach.atomsAfterCycles()
                .anyMatch(atom -> theory.atoms().atom(atom).symbol().equals(fluent));
    }

    public boolean hasLegalState() {
        return legal.isPresent();
    }

    /** Whether some legal state satisfies a formula without free variables. */
    public boolean isPossible(Expression formula, Cancellation cancellation) {
        return legal.flatMap(states -> states.satisfying(
                        target -> GroundFormula.of(formula, Map.of(), vocabulary(), target), cancellation))
                .isPresent();
    }

    /** The legal states that satisfy the instance's precondition; empty if there is none. */
    public Optional<InitialStates> initialStates(GroundAction action, int[] arguments, Cancellation cancellation) {
        return legal.flatMap(
                states -> states.satisfying(target -> action.preconditionLiteral(arguments, target), cancellation));
    }

    /** The transitions from the instance's initial states, even those that break a constraint; empty if there is none. */
    public Optional<InstanceTheory> unconstrained(GroundAction action, int[] arguments, InitialStates states) {
        DirectEffects direct = new DirectEffects(action, arguments, states);
        // A successor state obeys the rules too, so all that follows from the certain effects holds in it.
        return legal.flatMap(all -> all.lawUnits().assuming(direct.certainLiterals()))
                .map(after ->
                        new Transitions(states, direct, reach.from(direct.possibleLiterals(), states.units()), after))
                .flatMap(transitions -> InstanceTheory.unconstrained(
                        states, transitions, direct, action.symmetry().without(ObjectNumbers.of(arguments))));
    }

    Solution solve(GroundAction action, int[] arguments, Cancellation cancellation) {
        cancellation.check();
        return substituted(action, arguments).orElseGet(() -> solveWithCircuit(action, arguments, cancellation));
    }

    /** As {@link #solve}, but the result may be {@link Solution#NOT_KEPT}. */
    Solution solveToKeep(GroundAction action, int[] arguments, Cancellation cancellation) {
        cancellation.check();
        Optional<Solution> quick = substituted(action, arguments);
        if (quick.isEmpty()) {
            return solveWithCircuit(action, arguments, cancellation);
        }
        return quick.get().hasTransition() ? Solution.NOT_KEPT : quick.get();
    }

    private Optional<Solution> substituted(GroundAction action, int[] arguments) {
        return free.isPresent() && action.strips().isPresent()
                ? StripsSubstitution.solve(action.strips().get(), arguments, free.get())
                : Optional.empty();
    }

    private Solution solveWithCircuit(GroundAction action, int[] arguments, Cancellation cancellation) {
        return free.flatMap(atoms -> InstanceSubstitution.solve(action, arguments, atoms, cancellation))
                .orElseGet(() -> initialStates(action, arguments, cancellation)
                        .map(states -> unconstrained(action, arguments, states)
                                .map(InstanceSolver::solve)
                                .orElse(Solution.CONTRADICTORY))
                        .orElse(Solution.NOT_EXECUTABLE));
    }

    public Optional<InstanceTheory> transitions(GroundAction action, int[] arguments, Cancellation cancellation) {
        return initialStates(action, arguments, cancellation)
                .flatMap(states -> unconstrained(action, arguments, states))
                .flatMap(InstanceTheory::constrained);
    }
}
