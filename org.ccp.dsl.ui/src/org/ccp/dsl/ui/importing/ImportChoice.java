package org.ccp.dsl.ui.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;

/**
 * What the user asks to import, and where to.
 *
 * @param folder a path in the workspace, whose project need not exist
 */
record ImportChoice(Optional<Path> domain, List<Path> problems, IPath folder, boolean literal, boolean replace) {
    private static final Pattern COMMENT = Pattern.compile(";[^\\r\\n]*");
    private static final Pattern DOMAIN =
            Pattern.compile("\\(\\s*define\\s*\\(\\s*domain\\b", Pattern.CASE_INSENSITIVE);

    /** The choice that a selection suggests. If it has only problems, their folder's one domain is taken. */
    static ImportChoice from(IStructuredSelection selection) {
        List<IResource> selected = Arrays.stream(selection.toArray())
                .map(item -> Adapters.adapt(item, IResource.class))
                .filter(Objects::nonNull)
                .toList();
        List<Path> files = selected.stream()
                .flatMap(resource -> WorkspaceFiles.pathOf(resource).stream())
                .filter(ImportChoice::isPddl)
                .toList();
        Optional<Path> domain = files.stream()
                .filter(ImportChoice::isDomain)
                .findFirst()
                .or(() -> files.stream().findFirst().flatMap(ImportChoice::domainBeside));
        IPath folder = selected.stream()
                .findFirst()
                .map(first -> first instanceof IFile ? first.getParent() : first)
                .map(IResource::getFullPath)
                .orElse(IPath.EMPTY);
        return new ImportChoice(
                domain,
                files.stream().filter(file -> !domain.equals(Optional.of(file))).toList(),
                folder,
                false,
                false);
    }

    private static boolean isPddl(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".pddl") && Files.isRegularFile(file);
    }

    private static boolean isDomain(Path file) {
        try {
            return DOMAIN.matcher(COMMENT.matcher(SourceText.read(file).text()).replaceAll(""))
                    .find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Optional<Path> domainBeside(Path problem) {
        try (Stream<Path> siblings = Files.list(problem.getParent())) {
            List<Path> domains = siblings.filter(ImportChoice::isPddl)
                    .filter(ImportChoice::isDomain)
                    .limit(2)
                    .toList();
            return domains.stream().findFirst().filter(first -> domains.size() == 1);
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Why the import cannot start yet. */
    Optional<String> gap() {
        if (domain.isEmpty()) {
            return Optional.of("Choose a PDDL domain, or a .ccp file that the problems fit.");
        }
        if (!Files.isRegularFile(domain.get())) {
            return Optional.of("There is no file " + domain.get() + ".");
        }
        if (TextOrigin.hasExtension(domain.get()) && problems.isEmpty()) {
            return Optional.of("The domain is a .ccp file already. Add the PDDL problems to import.");
        }
        if (folder.segmentCount() == 0) {
            return Optional.of("Name a project, or a folder in one.");
        }
        IStatus valid = ResourcesPlugin.getWorkspace()
                .validatePath(folder.makeAbsolute().toString(), IResource.PROJECT | IResource.FOLDER);
        if (!valid.isOK()) {
            return Optional.of(valid.getMessage());
        }
        return project().exists() && !project().isOpen()
                ? Optional.of("The project " + project().getName() + " is closed.")
                : Optional.empty();
    }

    IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(folder.segment(0));
    }

    IContainer container() {
        return folder.segmentCount() == 1 ? project() : project().getFolder(folder.removeFirstSegments(1));
    }
}
