package org.ccp.dsl.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/** A reconciler only because that is how the Generic Editor tells of a new editor on a domain. */
public final class EditorScopeInstaller implements IReconciler {
    @Override
    public void install(ITextViewer viewer) {
        EditorScope.install();
    }

    @Override
    public void uninstall() {
        // The scope serves all editors, and turns itself off.
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
