package org.ccp.compiler.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.objects.InstanceCounter;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Explainer;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Generalizer;

/** The Causal Completion Procedure over all actions. Each orbit is solved apart, so threads cannot affect results. */
public final class Completion {
    private final Semantics semantics;
    private final Vocabulary vocabulary;

    private record Job(GroundAction action, int[] arguments) {}

    private Completion(Semantics semantics) {
        this.semantics = semantics;
        this.vocabulary = semantics.vocabulary();
    }

    public static Compilation of(
            Semantics semantics, Explainer explainer, Generalizer generalizer, Cancellation cancellation) {
        List<Orbits> orbits = new ArrayList<>();
        long instances = 0;
        for (GroundAction action : semantics.actions()) {
            Orbits ofAction = new Orbits(action, instances, cancellation);
            instances += ofAction.instanceCount();
            orbits.add(ofAction);
        }
        return new Completion(semantics).compile(orbits, explainer, generalizer, cancellation);
    }

    private Compilation compile(
            List<Orbits> allOrbits, Explainer explainer, Generalizer generalizer, Cancellation cancellation) {
        List<Solution> solutions = solve(allOrbits, cancellation);
        List<CompiledAction> actions = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        int start = 0;
        for (Orbits orbits : allOrbits) {
            int end = start + orbits.representatives().size();
            List<Solution> ofAction = solutions.subList(start, end);
            CompiledAction action = assemble(orbits, ofAction, cancellation);
            actions.add(action);
            findings.addAll(Findings.of(action, orbits, ofAction, vocabulary.universe()));
            start = end;
        }
        return new Compilation(
                Arrays.stream(vocabulary.atoms().fluents())
                        .mapToObj(vocabulary.atoms()::atom)
                        .toList(),
                List.copyOf(actions),
                semantics.hasLegalState() ? List.copyOf(findings) : List.of(new Finding.NoLegalState()),
                explainer,
                generalizer);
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
