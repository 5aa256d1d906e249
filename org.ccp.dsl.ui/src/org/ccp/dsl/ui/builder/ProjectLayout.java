package org.ccp.dsl.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** Which files are sources, and which outputs belong to them. The output folder mirrors the project's folders. */
record ProjectLayout(IFolder outputFolder, List<OutputFormat> formats, Set<FormatOption> options) {
    private static final String SOURCE_EXTENSION = "ccp";
    private static final String PROBLEM_SUFFIX = ".problem.pddl";
    private static final Pattern PROBLEM_FILE = Pattern.compile("(.*)\\.([^.]+)" + Pattern.quote(PROBLEM_SUFFIX));

    static ProjectLayout of(ProjectSettings settings) {
        return new ProjectLayout(settings.outputFolder(), settings.formats(), settings.options());
    }

    List<IFile> sources() throws CoreException {
        List<IFile> sources = new ArrayList<>();
        outputFolder.getProject().accept(resource -> {
            if (resource instanceof IFile file && isSource(file)) {
                sources.add(file);
            }
            return !isForeign(resource);
        });
        return sources;
    }

    boolean isSource(IFile file) {
        if (!SOURCE_EXTENSION.equals(file.getFileExtension()) || !file.exists()) {
            return false;
        }
        for (IResource part = file; part != null; part = part.getParent()) {
            if (isForeign(part)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether this is a folder to skip when looking for sources: another builder's output, a hidden folder such as
     * {@code .git}, or a nested project, which has its own build.
     */
    private static boolean isForeign(IResource resource) {
        return resource instanceof IFolder folder
                && (folder.isDerived()
                        || folder.getName().startsWith(".")
                        || folder.getFile(IProjectDescription.DESCRIPTION_FILE_NAME)
                                .exists());
    }

    IFile outputOf(IFile source, OutputFormat format) {
        return outputFolder.getFile(
                source.getProjectRelativePath().removeFileExtension().addFileExtension(format.extension()));
    }

    /**
     * The output for one of the source's problems, which lies beside its PDDL domain. The problem's name must have no
     * dot.
     */
    IFile problemOf(IFile source, String problem) {
        IPath path = source.getProjectRelativePath().removeFileExtension();
        return outputFolder.getFile(
                path.removeLastSegments(1).append(path.lastSegment() + "." + problem + PROBLEM_SUFFIX));
    }

    /**
     * The name of the source's problem that this output would hold, if any. If the output's name also fits the domain
     * of another source, the file belongs to that domain.
     */
    Optional<String> problemIn(IFile output, IFile source) {
        Matcher name = PROBLEM_FILE.matcher(output.getName());
        return name.matches() && output.equals(problemOf(source, name.group(2))) && !isSource(namesake(output))
                ? Optional.of(name.group(2))
                : Optional.empty();
    }

    /** The source that the file would be generated from, if there is one. Any source may be a problem file, which gets PDDL. */
    Optional<IFile> sourceOf(IFile output) {
        IPath folder = outputFolder.getFullPath();
        if (!folder.isPrefixOf(output.getFullPath())
                || Stream.concat(formats.stream(), Stream.of(OutputFormat.PDDL))
                        .noneMatch(format -> format.extension().equals(output.getFileExtension()))) {
            return Optional.empty();
        }
        IFile namesake = namesake(output);
        Matcher problem = PROBLEM_FILE.matcher(output.getName());
        IFile source = problem.matches() && !isSource(namesake)
                ? namesake.getParent().getFile(IPath.forPosix(problem.group(1) + "." + SOURCE_EXTENSION))
                : namesake;
        return Optional.of(source).filter(this::isSource);
    }

    private IFile namesake(IFile output) {
        return output.getProject()
                .getFile(output.getFullPath()
                        .makeRelativeTo(outputFolder.getFullPath())
                        .removeFileExtension()
                        .addFileExtension(SOURCE_EXTENSION));
    }
}
