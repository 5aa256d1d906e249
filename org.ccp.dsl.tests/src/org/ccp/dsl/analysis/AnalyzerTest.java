package org.ccp.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.syntax.PrecheckedParser;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzerTest {
    private static final String CONTRADICTORY =
            """
            Fluent(p).
            Action(go). Precond(go, true). Effect(go, true, p). Effect(go, true, -p).
            """;

    private final Analyzer analyzer = Analyzer.standalone();

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "% only a comment"})
    void aTextWithoutStatementsHasAnEmptyModel(String text) {
        Analysis analysis = analyzer.analyze(text, Cancellation.NEVER);
        assertEquals(text, analysis.text());
        assertEquals(List.of(), analysis.model().getStatements());
    }

    @Test
    void theSolverRunsOnlyWhenAskedAndOnlyOnce() {
        Analysis quick = analyzer.analyzeWithoutSolver(CONTRADICTORY, Cancellation.NEVER);
        assertFalse(quick.hasErrors());
        assertTrue(quick.compilation().isEmpty());

        Analysis full = analyzer.analyze(quick.resource(), Cancellation.NEVER);
        assertTrue(full.hasErrors());
        assertSame(
                full.compilation().orElseThrow(),
                analyzer.analyze(quick.resource(), Cancellation.NEVER)
                        .compilation()
                        .orElseThrow());
    }

    @Test
    void aCancelledAnalysisLeavesTheResourceUsable() {
        XtextResource resource = analyzer.parse(CONTRADICTORY);
        assertThrows(CancellationException.class, () -> analyzer.analyze(resource, () -> true));
        assertEquals(
                1, analyzer.analyze(resource, Cancellation.NEVER).diagnostics().size());
    }

    @Test
    void anEditedResourceIsAnalyzedAnew() {
        XtextResource resource = analyzer.parse("Action(go).");
        assertTrue(analyzer.analyze(resource, Cancellation.NEVER).hasErrors());
        resource.update(0, 0, "Precond(go, true). ");
        assertEquals(List.of(), analyzer.analyze(resource, Cancellation.NEVER).diagnostics());
    }

    @Test
    void threadsShareTheAnalyzer() {
        List<Integer> counts = IntStream.range(0, 50)
                .parallel()
                .mapToObj(i -> analyzer.analyze("Fluent(p) ".repeat(i + 2), Cancellation.NEVER)
                        .diagnostics()
                        .size())
                .toList();
        assertEquals(IntStream.rangeClosed(1, 50).boxed().toList(), counts);
    }

    @Test
    void parsingStopsWhenItIsCancelled() {
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() -> PrecheckedParser.cancellably(
                        () -> asked.incrementAndGet() > 10, () -> analyzer.parse("Fluent(p). ".repeat(100))))
                .isInstanceOf(CancellationException.class);
        assertThat(asked.get()).isLessThan(50);
    }
}
