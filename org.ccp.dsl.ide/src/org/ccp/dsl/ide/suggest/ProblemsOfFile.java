package org.ccp.dsl.ide.suggest;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.discover.StartingState;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ide.edit.ListEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Sources;

/** What is needed of a file with problems. Its model is not kept, since there may be hundreds of large files. */
record ProblemsOfFile(
        TextOrigin origin,
        String text,
        List<StartingState> starts,
        List<InitialEntries> lists,
        Set<String> replacedTypes) {
    /** The atoms of one initial state: where each stands, and its symbol. */
    record InitialEntries(List<Span> spans, List<String> symbols) {}

    /** The analysis must have no errors. */
    static ProblemsOfFile of(Analysis analysis) {
        Description description = analysis.description().orElseThrow();
        List<InitialEntries> lists = analysis.files().statements(ProblemStatement.class).stream()
                .map(problem -> new InitialEntries(
                        problem.getInitial().stream().map(Sources::span).toList(),
                        problem.getInitial().stream()
                                .map(entry -> ((Application) entry)
                                        .getSymbol()
                                        .getTarget()
                                        .getName())
                                .toList()))
                .toList();
        return new ProblemsOfFile(
                analysis.files().origin(),
                analysis.text(),
                description.statements(Statement.Problem.class).stream()
                        .map(problem -> new StartingState(description.types(), problem))
                        .toList(),
                lists,
                analysis.files().statements(TypeDeclaration.class).stream()
                        .filter(analysis.files()::replaces)
                        .map(TypeDeclaration::getName)
                        .collect(Collectors.toSet()));
    }

    /** The edits that take these fluents out of the initial states. */
    List<TextEdit> without(Set<String> fluents) {
        return lists.stream()
                .flatMap(list ->
                        ListEdits.removal(
                                text,
                                list.spans(),
                                index -> fluents.contains(list.symbols().get(index)))
                                .stream())
                .toList();
    }
}
