package org.ccp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.outline.Folding;
import org.ccp.dsl.ui.live.LatestResult;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.LiveReconciler;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps the folding regions up to date. A region that an edit has only moved stays as it is, folded or not. */
public final class FoldingReconciler extends LiveReconciler {
    private final LatestResult folding = new LatestResult("Folding a CCP domain");

    @Override
    protected void show(LiveState state) {
        state.current()
                .ifPresent(analysis -> folding.request(() -> Folding.regions(analysis), regions -> {
                    if (domain().flatMap(LiveDomain::current).orElse(null) == analysis
                            && viewer() instanceof ProjectionViewer projection
                            && projection.isProjectionMode()) {
                        update(projection.getProjectionAnnotationModel(), regions);
                    }
                }));
    }

    private static void update(ProjectionAnnotationModel model, List<Span> regions) {
        Set<Span> missing = new HashSet<>(regions);
        List<Annotation> outdated = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (position == null || !missing.remove(new Span(position.getOffset(), position.getLength()))) {
                outdated.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(
                region -> added.put(new ProjectionAnnotation(), new Position(region.offset(), region.length())));
        if (!outdated.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(outdated.toArray(Annotation[]::new), added, null);
        }
    }

    @Override
    protected void forget() {
        folding.cancel();
    }
}
