package org.ccp.dsl.ui.navigation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.LiveReconciler;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/**
 * Marks the occurrences of the name at the caret. It uses the Generic Editor's own colour and tool bar switch for
 * that.
 */
public final class OccurrenceMarker extends LiveReconciler {
    static final String ANNOTATION_TYPE = "org.eclipse.ui.genericeditor.text";
    static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

    private final ISelectionChangedListener onCaret = event -> update();
    private final IStateListener onSwitch = (state, oldValue) -> update();
    private State enabled;
    private Job search;
    private int request;
    private IAnnotationModel marked;
    private Annotation[] marks = {};

    @Override
    public void install(ITextViewer viewer) {
        enabled = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(SWITCH)
                .getState(RegistryToggleState.STATE_ID);
        enabled.addListener(onSwitch);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(onCaret);
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        enabled.removeListener(onSwitch);
        ((IPostSelectionProvider) viewer().getSelectionProvider()).removePostSelectionChangedListener(onCaret);
    }

    @Override
    protected void show(LiveState state) {
        update();
    }

    @Override
    protected void forget() {
        update();
    }

    /**
     * Updates the marks. They are removed while the analysis is older than the text, and come back when the new
     * analysis arrives.
     */
    private void update() {
        int own = ++request;
        if (search != null) {
            search.cancel();
        }
        if (domain().flatMap(LiveDomain::current).isEmpty() || !Boolean.TRUE.equals(enabled.getValue())) {
            mark(List.of());
            return;
        }
        int caret = viewer().getSelectedRange().x;
        search = AnalysisAccess.ask(
                "Marking occurrences",
                viewer().getDocument(),
                analysis -> Occurrences.at(analysis, caret).stream()
                        .filter(span -> Highlighter.canStyle(span, analysis.lines()))
                        .toList(),
                spans -> {
                    if (own == request) {
                        mark(spans);
                    }
                });
    }

    private void mark(List<Span> spans) {
        if (!spans.isEmpty()) {
            marked = ((ISourceViewer) viewer()).getAnnotationModel();
        }
        if (marked instanceof IAnnotationModelExtension model && marks.length + spans.size() > 0) {
            Map<Annotation, Position> added = new HashMap<>();
            for (Span span : spans) {
                added.put(new Annotation(ANNOTATION_TYPE, false, null), new Position(span.offset(), span.length()));
            }
            model.replaceAnnotations(marks, added);
            marks = added.keySet().toArray(Annotation[]::new);
        }
    }
}
