package org.ccp.dsl.ui.live;

import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.dsl.ide.live.LiveState;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/**
 * The base of the editor features that follow the live analysis of whichever document the editor shows. All its
 * methods are called on the UI thread.
 */
public abstract class LiveReconciler implements IReconciler, ITextInputListener {
    private final Consumer<LiveState> listener = this::show;
    private ITextViewer viewer;
    private LiveDomain domain;

    protected abstract void show(LiveState state);

    /** The editor is about to close, or to show another document. */
    protected abstract void forget();

    protected final ITextViewer viewer() {
        return viewer;
    }

    /** The live domain of the editor's document; empty while the editor switches to another document. */
    protected final Optional<LiveDomain> domain() {
        return Optional.ofNullable(domain);
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    @Override
    public void uninstall() {
        viewer.removeTextInputListener(this);
        inputDocumentAboutToBeChanged(viewer.getDocument(), null);
    }

    @Override
    public final void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
        if (domain != null) {
            domain.removeListener(listener);
            domain = null;
            forget();
        }
    }

    @Override
    public final void inputDocumentChanged(IDocument oldInput, IDocument newInput) {
        if (newInput != null) {
            LiveDomain followed = LiveDomain.of(newInput);
            domain = followed;
            domain.addListener(listener);
            // Show the state later, since the viewer gets its annotation models only after the present event.
            viewer.getTextWidget().getDisplay().asyncExec(() -> {
                if (domain == followed) {
                    show(followed.state());
                }
            });
        }
    }

    @Override
    public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
