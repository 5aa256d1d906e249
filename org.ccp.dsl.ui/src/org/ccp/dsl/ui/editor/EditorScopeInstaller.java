package org.ccp.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/**
 * Installs the {@link EditorScope}. It reconciles nothing: it is a reconciler only because that is how the Generic
 * Editor tells us that an editor has opened on a domain.
 */
public final class EditorScopeInstaller implements IReconciler {
    @Override
    public void install(ITextViewer viewer) {
        EditorScope.install();
    }

    @Override
    public void uninstall() {
        // There is nothing to remove. All editors share the scope, and it turns itself off when none is active.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
