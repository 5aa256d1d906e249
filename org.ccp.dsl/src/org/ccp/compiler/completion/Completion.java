package org.ccp.compiler.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.objects.InstanceCounter;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;

/** The Causal Completion Procedure over all actions. Each orbit is solved apart, so threads cannot affect results. */
public final class Completion {
    private final Semantics semantics;
    private final Vocabulary vocabulary;
    private final List<CompiledAction> actions = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private record Job(GroundAction action, int[] arguments) {}

    public Completion(Semantics semantics, Cancellation cancellation) {
        this.semantics = semantics;
        this.vocabulary = semantics.vocabulary();
        List<Orbits> allOrbits = new ArrayList<>();
        long instances = 0;
        for (GroundAction action : semantics.actions()) {
            Orbits orbits = new Orbits(action, instances, cancellation);
            instances += orbits.instanceCount();
            allOrbits.add(orbits);
        }
        List<Solution> solutions = solve(allOrbits, cancellation);
        int start = 0;
        for (Orbits orbits : allOrbits) {
            int end = start + orbits.representatives().size();
            List<Solution> ofAction = solutions.subList(start, end);
            CompiledAction action = assemble(orbits, ofAction, cancellation);
            actions.add(action);
            findings.addAll(Findings.of(action, orbits, ofAction, vocabulary.universe()));
            start = end;
        }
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
            return LimitException.locate(job.action().signature().symbol().span(), () -> solve(job, cancellation));
        });
    }

    private Solution solve(Job job, Cancellation cancellation) {
        cancellation.check();
        return semantics
                .initialStates(job.action(), job.arguments(), cancellation)
                .map(states -> semantics
                        .transitions(job.action(), job.arguments(), states)
                        .map(InstanceSolver::solve)
                        .orElse(Solution.CONTRADICTORY))
                .orElse(Solution.NOT_EXECUTABLE);
    }

    private CompiledAction assemble(Orbits orbits, List<Solution> solutions, Cancellation cancellation) {
        GroundAction action = orbits.action();
        return new SolvedAction(
                vocabulary,
                orbits,
                solutions,
                InstanceCounter.count(action.signature(), vocabulary.declaredClasses(), cancellation),
                (arguments, later) -> Workers.call(() -> KnownValues.of(
                        semantics.transitions(action, arguments, later).orElseThrow())));
    }
}
