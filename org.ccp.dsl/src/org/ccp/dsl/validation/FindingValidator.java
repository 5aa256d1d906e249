package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Steps;
import org.ccp.dsl.narration.Witnesses;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Turns the solver's findings into diagnostics on the statements that they concern. */
final class FindingValidator extends ConceptValidator {
    private static final int MOST_NOTES = 8;

    @Check
    void domainIsConsistent(Model model) {
        for (Detail.Solved solved : CompilerResults.of(model).findings()) {
            FindingWording wording = FindingWording.of(solved.finding(), solved.witness());
            Diagnostic diagnostic = wording.action()
                    .flatMap(action -> resolver().declarations().find(action.name(), true))
                    .map(action -> onName(action, wording.code(), wording.message()))
                    .orElseGet(() -> onFirstOf(solved.witness(), model, wording));
            report(diagnostic.with(solved).withRelated(notes(solved.witness())));
        }
    }

    private static Diagnostic onFirstOf(Witness witness, Model model, FindingWording wording) {
        Set<Span> involved = witness.steps().stream()
                .flatMap(step -> Steps.source(step).stream())
                .map(Statement::span)
                .collect(Collectors.toSet());
        SourceStatement first = FileSet.of(model).statements().stream()
                .filter(statement -> involved.contains(Sources.span(statement)))
                .findFirst()
                .orElse(FileSet.of(model).statements().get(0));
        return new Diagnostic(wording.code(), wording.message(), Sources.keywordSpan(first), first);
    }

    private static List<Diagnostic.Related> notes(Witness witness) {
        List<Line> lines = Witnesses.statements(witness);
        List<Diagnostic.Related> notes = new ArrayList<>();
        for (Line line : lines.subList(0, Math.min(lines.size(), MOST_NOTES))) {
            boolean cut = notes.size() == MOST_NOTES - 1 && lines.size() > MOST_NOTES;
            notes.add(new Diagnostic.Related(
                    line.text() + (cut ? " (further steps are left out)" : ""),
                    line.source().orElseThrow()));
        }
        return notes;
    }
}
