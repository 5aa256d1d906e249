package org.ccp.dsl.ui.problems;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ui.live.TimeBudget;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** The problems of a document's present text. All editors on the document share them. */
final class LiveProblems extends AnnotationModel {
    private Annotation[] annotations = {};
    private LiveState shown;
    private int users;

    private LiveProblems() {}

    static LiveProblems acquire(IAnnotationModelExtension parent) {
        if (parent.getAnnotationModel(LiveProblems.class) == null) {
            parent.addAnnotationModel(LiveProblems.class, new LiveProblems());
        }
        LiveProblems problems = (LiveProblems) parent.getAnnotationModel(LiveProblems.class);
        problems.users++;
        return problems;
    }

    void release(IAnnotationModelExtension parent) {
        if (--users == 0) {
            removeAllAnnotations();
            parent.removeAnnotationModel(LiveProblems.class);
        }
    }

    void show(LiveState state, IDocument document) {
        if (state.equals(shown)) {
            return;
        }
        shown = state;
        Map<Annotation, Position> added = new HashMap<>();
        state.current().ifPresent(analysis -> {
            for (Diagnostic diagnostic : analysis.shownDiagnostics()) {
                added.put(new ProblemAnnotation(diagnostic, analysis), visible(diagnostic.span(), analysis));
            }
        });
        Span place = state.spanOfTimeOut().orElse(Span.NONE);
        notice(state)
                .map(ProblemAnnotation::wrapped)
                .ifPresent(message -> added.put(
                        new Annotation(ProblemAnnotation.WARNING, false, message),
                        new Position(place.offset(), Math.min(Math.max(1, place.length()), document.getLength()))));
        replaceAnnotations(annotations, added);
        annotations = added.keySet().toArray(Annotation[]::new);
    }

    /**
     * The range to underline. An empty range would get no squiggle, so it is widened to include the character before
     * it.
     */
    private static Position visible(Span span, Analysis analysis) {
        if (span.length() > 0 || analysis.text().isEmpty()) {
            return new Position(span.offset(), span.length());
        }
        return new Position(Math.max(0, span.offset() - 1), 1);
    }

    private static Optional<String> notice(LiveState state) {
        String consequence = ", so problems may be missing here. ";
        return switch (state.status()) {
            case WORKING, CURRENT -> Optional.empty();
            case CANCELLED -> Optional.of("Compiling was cancelled" + consequence + "The next edit starts it again.");
            case OUT_OF_TIME -> Optional.of("Compiling stopped after "
                    + TimeBudget.get().toSeconds() + " s" + state.placeOfTimeOut() + consequence
                    + state.timeOut().orElseThrow().advice("allow more time under Preferences > CCP"));
            case FAILED -> Optional.of(
                    "Compiling ended in an internal fault" + consequence + "The error log has the details.");
        };
    }
}
