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
import org.ccp.compiler.reuse.Reuse;

/**
 * Runs the Causal Completion Procedure over all actions. Each orbit is solved on its own, so the number of threads
 * cannot affect the results.
 */
public final class DomainSolver {
    /** Enough to share the work evenly. Handing out a job can cost more than solving an easy orbit. */
    private static final int MOST_JOBS = 2000;

    private final Semantics semantics;
    private final Generalizer generalizer;
    private final Vocabulary vocabulary;
    private final Reuse reuse;
    private final List<CompiledAction> actions = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The orbits from one number up to, but not including, another. */
    private record Job(OrbitSolutions solutions, int from, int to) {}

    private record FirstExecutable(Optional<int[]> arguments) {}

    /** Says that the action's solutions need not be searched for faults again. */
    private record NoFaults() {}

    /** @param faultless actions that are proved to have exactly one transition wherever their preconditions hold */
    public DomainSolver(
            Semantics semantics,
            Generalizer generalizer,
            Set<Symbol> faultless,
            Reuse reuse,
            Cancellation cancellation) {
        this.reuse = reuse;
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
        Supplier<FirstExecutable> search =
                () -> new FirstExecutable(action.firstRepresentative(cancellation, arguments -> semantics
                        .initialStates(action, arguments, cancellation)
                        .isPresent()));
        return workOn(action, () -> reuse.get(action.signature().symbol(), FirstExecutable.class, search))
                .arguments();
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
        List<OrbitSolutions> all = new ArrayList<>();
        Orbits.OrbitCount count = new Orbits.OrbitCount(0, 0);
        for (GroundAction action : chosen) {
            Orbits.OrbitCount earlier = count;
            OrbitSolutions ofAction = workOn(action, () -> OrbitSolutions.of(action, earlier, reuse, cancellation));
            count = count.plus(ofAction.orbits());
            all.add(ofAction);
        }
        solveMissing(all, cancellation);
        List<CompiledAction> solved = new ArrayList<>();
        for (OrbitSolutions ofAction : all) {
            CompiledAction action = assemble(ofAction.orbits(), ofAction.all(), cancellation);
            solved.add(action);
            found.addAll(faults(action, ofAction));
        }
        return solved;
    }

    private List<Finding> faults(CompiledAction action, OrbitSolutions solutions) {
        if (reuse.find(action.symbol(), NoFaults.class).isPresent()) {
            return List.of();
        }
        List<Finding> faults = Findings.of(action, solutions.orbits(), solutions.all(), vocabulary);
        if (faults.isEmpty()) {
            reuse.keep(action.symbol(), NoFaults.class, new NoFaults());
        }
        return faults;
    }

    public List<CompiledAction> actions() {
        return List.copyOf(actions);
    }

    public List<Finding> findings() {
        return semantics.hasLegalState() ? List.copyOf(findings) : List.of(new Finding.NoLegalState());
    }

    private void solveMissing(List<OrbitSolutions> all, Cancellation cancellation) {
        int perJob = 1 + all.stream().mapToInt(OrbitSolutions::missing).sum() / MOST_JOBS;
        List<Job> jobs = new ArrayList<>();
        for (OrbitSolutions ofAction : all) {
            for (int from = 0; from < ofAction.missing(); from += perJob) {
                jobs.add(new Job(ofAction, from, Math.min(from + perJob, ofAction.missing())));
            }
        }
        AtomicInteger started = new AtomicInteger();
        Workers.map(jobs.size(), index -> {
            Job job = jobs.get(index);
            cancellation.reportProgress(started.incrementAndGet(), jobs.size());
            Solution[] solved = workOn(job.solutions().orbits().action(), () -> solve(job, cancellation));
            job.solutions().set(job.from(), solved);
            return job;
        });
    }

    private Solution[] solve(Job job, Cancellation cancellation) {
        Orbits orbits = job.solutions().orbits();
        Solution[] solved = new Solution[job.to() - job.from()];
        for (int index = 0; index < solved.length; index++) {
            int[] arguments = orbits.representatives().get(job.from() + index);
            solved[index] = semantics.solveToKeep(orbits.action(), arguments, cancellation);
        }
        return solved;
    }

    private CompiledAction assemble(Orbits orbits, List<Solution> solutions, Cancellation cancellation) {
        GroundAction action = orbits.action();
        return new SolvedAction(
                semantics,
                orbits,
                solutions,
                InstanceCounter.count(action.signature(), vocabulary.declaredClasses(), cancellation),
                (arguments, later) -> Workers.call(() -> KnownValues.of(
                        semantics.transitions(action, arguments, later).orElseThrow())));
    }
}
