package org.ccp.dsl.ui.builder;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Compiles the domains of a project that changed since the last build. */
public final class CcpBuilder extends IncrementalProjectBuilder {
    public static final String ID = "org.ccp.dsl.ui.builder";

    private static final QualifiedName LAST_OUTPUT_FOLDER = new QualifiedName(ProjectSettings.NODE, "lastOutputFolder");

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        try {
            return buildChanges(delta, monitor);
        } catch (CancellationException cancelled) {
            // Eclipse repeats an interrupted build only if it ends with this exception. It then does a full build.
            throw new OperationCanceledException();
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot update the generated files", failure));
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        ProblemMarkers.clear(getProject());
        try {
            new OutputFolder(new ProjectSettings(getProject()).outputFolder()).deleteIf(output -> true);
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot delete the generated files", failure));
        }
    }

    @Override
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return getProject();
    }

    /** Without a delta, builds everything. Returns the other projects whose changes call for a build. */
    private IProject[] buildChanges(IResourceDelta delta, IProgressMonitor monitor) throws CoreException, IOException {
        ProjectSettings settings = new ProjectSettings(getProject());
        ProjectLayout layout = ProjectLayout.of(settings);
        leaveFormerOutputFolder(layout.outputFolder());
        OutputFolder outputs = new OutputFolder(layout.outputFolder());
        BuildTasks changes = delta == null ? BuildTasks.everything(layout) : BuildTasks.of(delta, layout, settings);

        Includers includers = new Includers(layout);
        if (delta != null) {
            changes.addIncluders(delta, includers);
            for (IProject other : includers.otherProjects()) {
                if (getDelta(other) == null) {
                    changes.sources().addAll(layout.sources());
                } else {
                    changes.addIncluders(getDelta(other), includers);
                }
            }
        }
        // Copy the outputs of a renamed source to its new name. If it has errors they cannot be generated anew, and its
        // last good output would be lost.
        for (BuildTasks.Rename rename : changes.renames()) {
            for (OutputFormat format : layout.formats()) {
                outputs.copy(layout.outputOf(rename.from(), format), layout.outputOf(rename.to(), format));
            }
            for (IFile output : outputs.files()) {
                Optional<String> problem = layout.problemIn(output, rename.from());
                if (problem.isPresent()) {
                    outputs.copy(output, layout.problemOf(rename.to(), problem.orElseThrow()));
                }
            }
        }
        outputs.deleteIf(output -> layout.sourceOf(output).isEmpty());

        // An automatic build is interrupted when the user wants to save again; Eclipse then starts another.
        Cancellation cancellation = () -> monitor.isCanceled() || isInterrupted();
        SourceBuilder builder = new SourceBuilder(layout, outputs, settings.maxOutputMegabytes(), cancellation);
        SubMonitor progress = SubMonitor.convert(monitor, changes.sources().size());
        for (IFile source : changes.sources()) {
            cancellation.check();
            progress.subTask("Compiling " + source.getProjectRelativePath());
            builder.build(source);
            progress.worked(1);
        }
        return includers.otherProjects();
    }

    private void leaveFormerOutputFolder(IFolder current) throws CoreException, IOException {
        String name = current.getProjectRelativePath().toString();
        String former = getProject().getPersistentProperty(LAST_OUTPUT_FOLDER);
        if (former != null && !former.equals(name)) {
            new OutputFolder(getProject().getFolder(former)).deleteIf(output -> true);
        }
        getProject().setPersistentProperty(LAST_OUTPUT_FOLDER, name);
    }
}
