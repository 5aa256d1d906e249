package org.ccp.dsl.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.common.base.Throwables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.ccp.dsl.ui.builder.CcpNature;
import org.ccp.dsl.ui.builder.ProblemMarkers;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives each test an empty CCP project in the running workbench, and fails it if our code logs a problem. Tests run on
 * the UI thread. Use it as {@code @RegisterExtension final WorkbenchFixture workbench = new WorkbenchFixture()}.
 */
public final class WorkbenchFixture implements BeforeEachCallback, AfterEachCallback {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);
    private IProject project;

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        Platform.addLogListener(listener);
        project = ResourcesPlugin.getWorkspace().getRoot().getProject("domains");
        project.create(null);
        project.open(null);
        CcpNature.addTo(project, null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            page().closeAllEditors(false);
            waitForBuild();
            for (IProject each : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                each.delete(true, true, null);
            }
        } finally {
            Platform.removeLogListener(listener);
        }
        assertThat(logged).as("the error log").noneMatch(WorkbenchFixture::isOurs);
    }

    private static boolean isOurs(IStatus status) {
        String trace = status.getException() == null ? "" : Throwables.getStackTraceAsString(status.getException());
        // The test itself is at the bottom of every stack on the UI thread.
        boolean thrownByUs =
                trace.lines().anyMatch(line -> line.contains("org.ccp.") && !line.matches(".*(Test|Fixture)\\.java.*"));
        return thrownByUs
                || (status.getPlugin() + status.getMessage()).contains("org.ccp.")
                || Arrays.stream(status.getChildren()).anyMatch(WorkbenchFixture::isOurs);
    }

    public IProject project() {
        return project;
    }

    public IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public IFile file(String path) {
        return project.getFile(path);
    }

    /** Creates or replaces a file of the project, and waits for the build. */
    public IFile write(String path, String text) throws CoreException {
        IFile file = file(path);
        InputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (file.exists()) {
            file.setContents(content, IResource.FORCE, null);
        } else {
            createFolder(file.getParent());
            file.create(content, true, null);
        }
        waitForBuild();
        return file;
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(true, true, null);
        }
    }

    /** A file of the project, as it is on disk. */
    public String read(String path) throws IOException {
        return Files.readString(file(path).getLocation().toPath());
    }

    public List<IMarker> markers(IResource resource) throws CoreException {
        return List.of(resource.findMarkers(ProblemMarkers.TYPE, true, IResource.DEPTH_INFINITE));
    }

    public ITextEditor openEditor(IFile file) throws PartInitException {
        return (ITextEditor) IDE.openEditor(page(), file);
    }

    public IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    /** Saves as the user does, and waits for the build. */
    public void save(ITextEditor editor) {
        page().saveEditor(editor, false);
        waitForBuild();
    }

    public void waitForBuild() {
        waitUntil("the build ends", () -> {
            Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
            return Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length == 0;
        });
    }

    /** Keeps the user interface running until the condition holds. */
    public void waitUntil(String description, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                fail("Waited in vain until " + description);
            }
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
            }
        }
    }
}
