package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Simulator.IllegalState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.syntax.Sources;

/** Why there is nothing to step through. */
record Obstacle(String summary, List<Row> rows) {
    static final Obstacle NO_PROBLEM = new Obstacle(
            "The domain has no problem to step through. Add one, with the atoms that are true at the start"
                    + " and a goal:\nProblem(name, {atom, atom}, goal)",
            List.of());

    static Optional<Obstacle> of(Analysis analysis, ProblemStatement problem) {
        if (analysis.compilation().orElseThrow().findings().contains(new Finding.NoLegalState())) {
            return Optional.of(new Obstacle(Listing.NO_LEGAL_STATE, List.of()));
        }
        Span whole = Sources.span(problem);
        List<Diagnostic> errors = analysis.diagnostics().stream()
                .filter(Diagnostic::isError)
                .filter(error ->
                        whole.offset() <= error.span().offset() && error.span().end() <= whole.end())
                .toList();
        if (errors.isEmpty()) {
            return Optional.empty();
        }
        if (errors.get(0).detail() instanceof Detail.Illegal illegal) {
            return Optional.of(
                    illegal(analysis, problem.getName(), errors.get(0).span(), illegal.state()));
        }
        return Optional.of(new Obstacle(
                "The problem " + problem.getName() + " has errors. Any steps return when they are mended.",
                errors.stream()
                        .<Row>map(
                                error -> new TextRow(RowKind.ERROR, error.message(), "", "", Optional.of(error.span())))
                        .toList()));
    }

    static Obstacle tooLarge(LimitException limit) {
        return new Obstacle("The problem is too large to step through, as " + limit.getMessage() + ".", List.of());
    }

    private static Obstacle illegal(Analysis analysis, String name, Span place, IllegalState state) {
        List<Row> rows = new ArrayList<>();
        rows.add(new LazyRow(
                RowKind.ERROR, "It breaks this", "", "", Optional.of(place), true, later -> new Origins(analysis)
                        .step(state.broken())));
        List<Row> missing = state.missing().stream()
                .<Row>map(atom -> new TextRow(RowKind.FLUENT, atom.toString(), "", "", Optional.of(place)))
                .toList();
        if (!missing.isEmpty()) {
            rows.add(new Heading("It lacks these", "a quick fix in the editor adds them", true, missing));
        }
        return new Obstacle("The initial state of " + name + " is not legal.", List.copyOf(rows));
    }
}
