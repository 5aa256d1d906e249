package org.ccp.dsl.ui.setup;

import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Offers the nature when a domain is opened in a project that lacks it. */
public final class NatureWatcher implements IStartup, IWindowListener, IPartListener2 {
    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> {
            workbench.addWindowListener(this);
            for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                windowOpened(window);
            }
        });
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        consider(window.getPartService().getActivePart());
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        // Wait until the editor has taken the focus, or it would take the focus away from the offer's dialog.
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> consider(reference.getPart(false)));
    }

    private static void consider(IWorkbenchPart part) {
        if (part instanceof IEditorPart editor && LiveDomain.documentOf(editor).isPresent()) {
            IFile file = editor.getEditorInput().getAdapter(IFile.class);
            try {
                if (file != null) {
                    NatureOffer.makeIfDue(editor.getSite().getShell(), file.getProject());
                }
            } catch (CoreException failure) {
                ILog.of(NatureWatcher.class).log(failure.getStatus());
            }
        }
    }

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        window.getPartService().removePartListener(this);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        // Its parts are watched already.
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {
        // Its parts stay watched.
    }
}
