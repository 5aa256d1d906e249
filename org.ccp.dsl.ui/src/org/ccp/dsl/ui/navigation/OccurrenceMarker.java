package org.ccp.dsl.ui.navigation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.core.commands.State;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Marks what the caret's name stands for, with the Generic Editor's own colour and tool bar switch. */
public final class OccurrenceMarker implements IReconciler {
    static final String ANNOTATION_TYPE = "org.eclipse.ui.genericeditor.text";
    static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

    private final ISelectionChangedListener onCaret = event -> update();
    private final Consumer<LiveState> onAnalysis = state -> update();
    private final IStateListener onSwitch = (state, oldValue) -> update();
    private ISourceViewer viewer;
    private State enabled;
    private LiveDomain domain;
    private Job search;
    private int request;
    private IAnnotationModel marked;
    private Annotation[] marks = {};

    private final ITextInputListener onInput = new ITextInputListener() {
        @Override
        public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
            follow(null);
        }

        @Override
        public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
            follow(newInput);
        }
    };

    @Override
    public void install(ITextViewer textViewer) {
        viewer = (ISourceViewer) textViewer;
        enabled = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(SWITCH)
                .getState(RegistryToggleState.STATE_ID);
        enabled.addListener(onSwitch);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(onCaret);
        viewer.addTextInputListener(onInput);
        follow(viewer.getDocument());
    }

    @Override
    public void uninstall() {
        follow(null);
        enabled.removeListener(onSwitch);
        ((IPostSelectionProvider) viewer.getSelectionProvider()).removePostSelectionChangedListener(onCaret);
        viewer.removeTextInputListener(onInput);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private void follow(IDocument document) {
        if (domain != null) {
            domain.removeListener(onAnalysis);
        }
        domain = document == null ? null : LiveDomain.of(document);
        if (domain != null) {
            domain.addListener(onAnalysis);
        }
        update();
    }

    /** While the analysis is behind the text, there are no marks: its arrival brings them back. */
    private void update() {
        int own = ++request;
        if (search != null) {
            search.cancel();
        }
        if (domain == null || domain.current().isEmpty() || !Boolean.TRUE.equals(enabled.getValue())) {
            show(List.of());
            return;
        }
        int caret = viewer.getSelectedRange().x;
        search = AnalysisAccess.ask(
                "Marking occurrences", viewer.getDocument(), analysis -> Occurrences.at(analysis, caret), spans -> {
                    if (own == request) {
                        show(spans);
                    }
                });
    }

    private void show(List<Span> spans) {
        if (!spans.isEmpty()) {
            marked = viewer.getAnnotationModel();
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
