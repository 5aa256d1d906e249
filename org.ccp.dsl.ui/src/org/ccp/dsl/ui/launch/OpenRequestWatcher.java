package org.ccp.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import org.ccp.dsl.ide.launch.OpenRequests;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Opens what {@code ccp ide} asks for. In an Eclipse that was started any other way, it does nothing. */
public final class OpenRequestWatcher implements IStartup {
    private static final long POLL_MILLISECONDS = 500;

    @Override
    public void earlyStartup() {
        String folder = System.getProperty(OpenRequests.FOLDER_PROPERTY);
        if (folder != null) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().asyncExec(() -> {
                for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                    WindowSetup.apply(window.getShell());
                }
            });
            watch(new OpenRequests(Path.of(folder)));
        }
    }

    private static void watch(OpenRequests requests) {
        Job.createSystem("Watching for files to open", (IProgressMonitor monitor) -> {
                    if (!PlatformUI.isWorkbenchRunning()
                            || PlatformUI.getWorkbench().isClosing()) {
                        return Status.OK_STATUS;
                    }
                    try {
                        requests.takeAll().forEach(target -> new OpenJob(target).schedule());
                    } catch (IOException failure) {
                        return Status.error("Cannot read what ccp ide asked to open", failure);
                    }
                    watch(requests);
                    return Status.OK_STATUS;
                })
                .schedule(POLL_MILLISECONDS);
    }
}
