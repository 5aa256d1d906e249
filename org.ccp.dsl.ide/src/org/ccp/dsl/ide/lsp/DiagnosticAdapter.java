package org.ccp.dsl.ide.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.live.LiveState;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Diagnostics in the protocol's terms. */
final class DiagnosticAdapter {
    private static final String SOURCE = "ccp";

    private DiagnosticAdapter() {}

    static PublishDiagnosticsParams report(Revision revision, LiveState state, ClientFiles files, Duration budget) {
        List<org.eclipse.lsp4j.Diagnostic> all = new ArrayList<>();
        Span place = state.spanOfTimeOut().orElse(new Span(0, revision.lineEnd(0)));
        interruption(state, budget, revision.range(place)).ifPresent(all::add);
        state.current().ifPresent(analysis -> analysis.shownDiagnostics()
                .forEach(found -> all.add(convert(found, span -> files.location(revision, analysis.sources(), span)))));
        return new PublishDiagnosticsParams(revision.uri(), all, revision.version());
    }

    static org.eclipse.lsp4j.Diagnostic convert(Diagnostic found, Function<Span, Location> places) {
        DiagnosticSeverity severity =
                switch (found.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        org.eclipse.lsp4j.Diagnostic converted = new org.eclipse.lsp4j.Diagnostic(
                places.apply(found.span()).getRange(),
                found.message(),
                severity,
                SOURCE,
                found.code().id());
        converted.setRelatedInformation(found.related().stream()
                .map(note -> new DiagnosticRelatedInformation(places.apply(note.span()), note.message()))
                .toList());
        return converted;
    }

    private static Optional<org.eclipse.lsp4j.Diagnostic> interruption(LiveState state, Duration budget, Range range) {
        String consequence = ", so problems may be missing. ";
        return switch (state.status()) {
            case OUT_OF_TIME -> Optional.of(new org.eclipse.lsp4j.Diagnostic(
                    range,
                    "Compiling stopped after " + budget.toSeconds() + " s" + state.placeOfTimeOut() + consequence
                            + state.timeOut().orElseThrow().advice("allow more time with 'ccp lsp --timeout'"),
                    DiagnosticSeverity.Warning,
                    SOURCE,
                    Code.LIMIT.id()));
            case FAILED -> Optional.of(new org.eclipse.lsp4j.Diagnostic(
                    range,
                    "Compiling failed" + consequence + "The server's log has the details.",
                    DiagnosticSeverity.Warning,
                    SOURCE));
            case WORKING, CURRENT, CANCELLED -> Optional.empty();
        };
    }
}
