package org.ccp.dsl.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Works out what the errors make unusable. An error that lies wholly within {@code Problem} statements spoils only
 * those problems, and the domain can still be compiled. Any other error spoils the domain.
 */
final class ErrorReach {
    private final NavigableMap<Integer, ProblemStatement> byOffset = new TreeMap<>();
    private final Set<ProblemStatement> problems = new HashSet<>();
    private boolean domain;

    ErrorReach(Model model, List<Diagnostic> diagnostics) {
        for (ProblemStatement problem : EcoreUtil2.typeSelect(model.getStatements(), ProblemStatement.class)) {
            byOffset.put(Sources.span(problem).offset(), problem);
        }
        diagnostics.stream().filter(Diagnostic::isError).forEach(this::add);
    }

    boolean reachesDomain() {
        return domain;
    }

    Set<ProblemStatement> problems() {
        return Set.copyOf(problems);
    }

    /** The description without the spoilt problems. */
    Description rest(Description description) {
        Set<Span> spoilt = problems.stream().map(Sources::span).collect(Collectors.toSet());
        return new Description(
                description.types(),
                description.symbols(),
                description.statements().stream()
                        .filter(statement -> !spoilt.contains(statement.span()))
                        .toList());
    }

    private void add(Diagnostic error) {
        // The checks stop when a limit is exceeded, so that spoils the domain even if it happens within a problem.
        domain |= error.code() == Code.LIMIT;
        List<Span> places = new ArrayList<>(List.of(error.span()));
        if (error.code() == Code.UNDECLARED) {
            error.related().forEach(use -> places.add(use.span()));
        }
        for (Span place : places) {
            Optional<ProblemStatement> problem = problemAround(place);
            problem.ifPresent(problems::add);
            domain |= problem.isEmpty();
        }
    }

    private Optional<ProblemStatement> problemAround(Span place) {
        return Optional.ofNullable(byOffset.floorEntry(place.offset()))
                .map(Map.Entry::getValue)
                .filter(problem -> place.end() <= Sources.span(problem).end());
    }
}
