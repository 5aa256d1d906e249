package org.ccp.dsl.ui.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.ide.suggest.ImportWithRules;
import org.ccp.dsl.importing.ImportException;
import org.ccp.dsl.importing.ImportInput;
import org.ccp.dsl.importing.ImportResult;
import org.ccp.dsl.importing.PddlImport;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.ui.builder.CcpNature;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableWithProgress;

/** Translates the chosen files, and writes all of the results or none. */
final class ImportOperation implements IRunnableWithProgress {
    private final ImportChoice choice;
    private final List<IFile> written = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    /** The steps that take back what was done so far, the latest first. */
    private final Deque<ICoreRunnable> undos = new ArrayDeque<>();

    ImportOperation(ImportChoice choice) {
        this.choice = choice;
    }

    List<IFile> written() {
        return written;
    }

    List<String> remarks() {
        return remarks;
    }

    /** The cause of the exception has a message for the user. */
    @Override
    public void run(IProgressMonitor monitor) throws InvocationTargetException, InterruptedException {
        monitor.beginTask("Importing PDDL", IProgressMonitor.UNKNOWN);
        try {
            List<ImportInput> problems = new ArrayList<>();
            for (Path problem : choice.problems()) {
                problems.add(read(problem));
            }
            ImportInput domain = read(choice.domain().orElseThrow());
            ImportResult literal = PddlImport.of(domain, problems, location(), monitor::isCanceled);
            ImportResult result = choice.literal() || domain.isCcp() ? literal : withRules(literal, monitor);
            result.warnings().forEach(warning -> remarks.add(warning.toString()));
            ResourcesPlugin.getWorkspace().run(inner -> writeAll(result), null);
        } catch (CancellationException cancelled) {
            throw new InterruptedException();
        } catch (ImportException | CoreException failure) {
            throw new InvocationTargetException(failure);
        }
    }

    private ImportResult withRules(ImportResult literal, IProgressMonitor monitor) {
        monitor.subTask("Looking for rules");
        ImportWithRules done = ImportWithRules.of(literal, location(), monitor::isCanceled);
        SourceFile domain = done.domain().sources().own();
        remarks.add(domain.name() + ": " + done.remark());
        done.domain()
                .diagnostics()
                .forEach(
                        found -> remarks.add(domain.name() + ":" + domain.line(found.span()) + ": " + found.message()));
        return done.result();
    }

    private ImportInput read(Path file) throws CoreException {
        try {
            SourceText source = SourceText.read(file);
            ImportInput input = new ImportInput(file.getFileName().toString(), file, source.text());
            input.encodingWarning(source.charset()).ifPresent(warning -> remarks.add(warning.toString()));
            return input;
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot read " + file.getFileName() + ": " + failure.getMessage()));
        }
    }

    /** A project that does not exist yet will lie in the workspace's own folder. */
    private Path location() {
        return WorkspaceFiles.pathOf(choice.container()).orElseGet(() -> choice.project()
                .getWorkspace()
                .getRoot()
                .getLocation()
                .append(choice.folder())
                .toPath());
    }

    private void writeAll(ImportResult result) throws CoreException {
        try {
            create(choice.container());
            for (ImportResult.ImportedFile file : result.files()) {
                write(choice.container().getFile(IPath.forPosix(file.name())), file.text());
            }
        } catch (CoreException failure) {
            for (ICoreRunnable undo : undos) {
                undo.run(null);
            }
            throw failure;
        }
    }

    private void create(IContainer container) throws CoreException {
        if (container.exists()) {
            return;
        }
        // Deleting a folder that was on disk already would take the user's files with it.
        boolean wasOnDisk = container instanceof IFolder
                ? Files.exists(WorkspaceFiles.pathOf(container).orElse(location()))
                : Files.exists(container
                        .getWorkspace()
                        .getRoot()
                        .getLocation()
                        .append(container.getName())
                        .toPath());
        if (container instanceof IFolder folder) {
            create(folder.getParent());
            folder.create(true, true, null);
            undos.push(monitor -> {
                if (!wasOnDisk) {
                    folder.delete(true, null);
                }
            });
        } else if (container instanceof IProject project) {
            project.create(null);
            undos.push(monitor -> project.delete(!wasOnDisk, true, null));
            project.open(null);
            CcpNature.addTo(project, null);
        }
    }

    private void write(IFile file, String text) throws CoreException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        InputStream content = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (!file.exists()) {
            file.create(content, false, null);
            undos.push(monitor -> file.delete(true, null));
        } else if (WorkspaceFiles.pathOf(file)
                .map(TextOrigin::identity)
                .equals(choice.domain().map(TextOrigin::identity))) {
            throw new CoreException(Status.error(file.getName() + " is the domain itself, so nothing was written."));
        } else if (choice.replace()) {
            byte[] old = bytes(file);
            file.setContents(content, IResource.KEEP_HISTORY, null);
            undos.push(monitor -> file.setContents(new ByteArrayInputStream(old), IResource.FORCE, null));
        } else {
            throw new CoreException(Status.error(file.getName()
                    + " exists, so nothing was written. Choose another folder, or tick 'Replace files that exist'."));
        }
        written.add(file);
    }

    private static byte[] bytes(IFile file) throws CoreException {
        try (InputStream in = file.getContents(true)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot read " + file.getName() + ": " + failure.getMessage()));
        }
    }
}
