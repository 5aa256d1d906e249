package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.InstanceCounter;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Generalizer;

/**
 * Runs the Causal Completion Procedure over all actions. Each orbit is solved on its own, so the number of threads
 * cannot affect the results.
 */
public final class DomainSolver {
    private final Semantics semantics;
    private final Generalizer generalizer;
    private final Vocabulary vocabulary;
    private final List<CompiledAction> actions = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private record Job(GroundAction action, int[] arguments) {}

    /** @param faultless actions that are proved to have exactly one transition wherever their preconditions hold */
    public DomainSolver(
            Semantics semantics, Generalizer generalizer, Set<Symbol> faultless, Cancellation cancellation) {
        this.generalizer = generalizer;
        this.semantics = semantics;
        this.vocabulary = semantics.vocabulary();
        Map<GroundAction, CompiledAction> deferred = new HashMap<>();
        for (GroundAction action : semantics.actions()) {
            if (faultless.contains(action.signature().symbol())) {
                // A faultless action can still be one that can never be done, which is a finding.
                firstExecutable(action, cancellation)
                        .ifPresent(first -> deferred.put(action, deferred(action, first, cancellation)));
            }
        }
        List<GroundAction> eager = new ArrayList<>(semantics.actions());
        eager.removeAll(deferred.keySet());
        Iterator<CompiledAction> solved =
                solveAll(eager, findings, cancellation).iterator();
        for (GroundAction action : semantics.actions()) {
            actions.add(deferred.containsKey(action) ? deferred.get(action) : solved.next());
        }
    }

    private <T> T workOn(GroundAction action, Supplier<T> work) {
        return CancelledActionException.during(action.signature().symbol(), generalizer, work);
    }

    private Optional<int[]> firstExecutable(GroundAction action, Cancellation cancellation) {
        return workOn(
                action,
                () -> action.firstRepresentative(cancellation, arguments -> semantics
                        .initialStates(action, arguments, cancellation)
                        .isPresent()));
    }

    private CompiledAction deferred(GroundAction action, int[] first, Cancellation cancellation) {
        return new DeferredAction(
                semantics,
                action,
                first,
                later -> solveAll(List.of(action), new ArrayList<>(), later).get(0),
                cancellation);
    }

    /** Adds the faults of the actions to {@code found}. */
    private List<CompiledAction> solveAll(List<GroundAction> chosen, List<Finding> found, Cancellation cancellation) {
        List<Orbits> allOrbits = new ArrayList<>();
        long instances = 0;
        for (GroundAction action : chosen) {
            long earlier = instances;
            Orbits orbits = workOn(action, () -> new Orbits(action, earlier, cancellation));
            instances += orbits.instanceCount();
            allOrbits.add(orbits);
        }
        List<CompiledAction> solved = new ArrayList<>();
        List<Solution> solutions = solve(allOrbits, cancellation);
        int start = 0;
        for (Orbits orbits : allOrbits) {
            int end = start + orbits.representatives().size();
            List<Solution> ofAction = solutions.subList(start, end);
            CompiledAction action = assemble(orbits, ofAction, cancellation);
            solved.add(action);
            found.addAll(Findings.of(action, orbits, ofAction, vocabulary));
            start = end;
        }
        return solved;
    }

    public List<CompiledAction> actions() {
        return List.copyOf(actions);
    }

    public List<Finding> findings() {
        return semantics.hasLegalState() ? List.copyOf(findings) : List.of(new Finding.NoLegalState());
    }

    private List<Solution> solve(List<Orbits> allOrbits, Cancellation cancellation) {
        List<Job> jobs = new ArrayList<>();
        for (Orbits orbits : allOrbits) {
            orbits.representatives().forEach(arguments -> jobs.add(new Job(orbits.action(), arguments)));
        }
        AtomicInteger started = new AtomicInteger();
        return Workers.map(jobs.size(), index -> {
            Job job = jobs.get(index);
            cancellation.reportProgress(started.incrementAndGet(), jobs.size());
            return workOn(job.action(), () -> semantics.solve(job.action(), job.arguments(), cancellation));
        });
    }

    private CompiledAction assemble(Orbits orbits, List<Solution> solutions, Cancellation cancellation) {
        GroundAction action = orbits.action();
        return new SolvedAction(
                semantics.theory(),
                orbits,
                solutions,
                InstanceCounter.count(action.signature(), vocabulary.declaredClasses(), cancellation),
                (arguments, later) -> Workers.call(() -> KnownValues.of(
                        semantics.transitions(action, arguments, later).orElseThrow())));
    }
}
