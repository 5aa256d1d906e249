package org.ccp.dsl.formats.pddl;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.GeneratorRequest;

/** A PDDL domain and the problems that match it. Not safe for threads. */
public final class PddlExport {
    private final Analysis analysis;
    private final PddlDomain domain;

    /**
     * Prepares the export of an analysis that has no errors. This runs the solver, and throws a
     * {@code RefusalException} if PDDL cannot express the domain.
     */
    public PddlExport(Analysis analysis, GeneratorRequest request, Cancellation cancellation) {
        this.analysis = analysis;
        domain = new PddlDomain(analysis, request, cancellation);
    }

    public void writeDomain(Appendable out) throws IOException {
        PddlGenerator.writeDomain(domain, out);
    }

    /** Throws a {@code RefusalException}, before anything is written, if PDDL cannot express the goal. */
    public void writeProblem(Problem problem, Appendable out) throws IOException {
        WorldState start = analysis.compilation().orElseThrow().simulator().initialState(problem);
        PddlGenerator.writeProblem(
                PddlProblem.of(problem, start, analysis.description().orElseThrow(), domain), domain, out);
    }

    /** The problem's name in PDDL. It is ASCII without a dot, and unique even if case is ignored. */
    public String nameOf(Problem problem) {
        return domain.names().problem(problem.name());
    }

    /**
     * Returns a function that turns the words of a planner's step into an action instance with the source's names. It
     * gives nothing if one of the words is unknown.
     */
    public Function<List<String>, Optional<Atom>> stepReader() {
        return domain.names().inverse()::instance;
    }
}
