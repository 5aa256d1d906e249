package org.ccp.dsl.ui.project;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.ui.CcpBundle;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/** What a project generates on save, and where. Kept in the project's {@code .settings}, so a team shares it. */
public final class ProjectSettings {
    /** The preference node, and the name of its file. */
    public static final String NODE = CcpBundle.ID;

    public static final List<OutputFormat> DEFAULT_FORMATS = List.of(OutputFormat.STRIPS, OutputFormat.SSA);
    public static final String DEFAULT_OUTPUT_FOLDER = "src-gen";

    public static final int DEFAULT_MAX_OUTPUT_MEGABYTES = 50;

    private static final String MAX_OUTPUT = "maxOutputMegabytes";
    private static final String FORMATS = "formats";
    private static final String OPTIONS = "formatOptions";
    private static final String OUTPUT_FOLDER = "outputFolder";

    private final IProject project;

    public ProjectSettings(IProject project) {
        this.project = project;
    }

    /** Whether a project-relative path is a folder below the project. */
    public static boolean isValidOutputFolder(String name) {
        IPath path = IPath.forPosix(name);
        return !name.isBlank()
                && !path.isAbsolute()
                && path.segmentCount() > 0
                && !List.of(".", "..").contains(path.segment(0));
    }

    /** The reason why this output folder cannot be chosen; empty if it can. */
    public Optional<String> objectionTo(String name) {
        if (!isValidOutputFolder(name) || name.contains("\\")) {
            return Optional.of("Enter a folder inside the project, such as src-gen or out/operators.");
        }
        IPath path = IPath.forPosix(name);
        for (int length = 1; length <= path.segmentCount(); length++) {
            IStatus validity = project.getWorkspace().validateName(path.segment(length - 1), IResource.FOLDER);
            if (!validity.isOK()) {
                return Optional.of(validity.getMessage());
            }
            if (project.findMember(path.uptoSegment(length)) instanceof IFile file) {
                return Optional.of(file.getProjectRelativePath() + " is a file, not a folder.");
            }
        }
        return Optional.empty();
    }

    /** Whether the settings already have these values, so that storing them would change nothing. */
    public boolean are(List<OutputFormat> formats, Set<FormatOption> options, String outputFolder, int maxMegabytes) {
        return maxMegabytes == maxOutputMegabytes()
                && Set.copyOf(formats).equals(Set.copyOf(formats()))
                && options.equals(options())
                && outputFolder().getProjectRelativePath().equals(IPath.forPosix(outputFolder));
    }

    /** The chosen formats. Unknown ones, which a later version of CCP may have stored, are skipped. */
    public List<OutputFormat> formats() {
        return Arrays.stream(node().get(FORMATS, ids(DEFAULT_FORMATS)).split(","))
                .flatMap(id -> OutputFormat.withId(id.strip()).stream())
                .distinct()
                .toList();
    }

    /** The chosen variants of the formats. */
    public Set<FormatOption> options() {
        List<String> ids = Arrays.stream(node().get(OPTIONS, "").split(","))
                .map(String::strip)
                .toList();
        return Arrays.stream(FormatOption.values())
                .filter(option -> ids.contains(option.id()))
                .collect(Collectors.toSet());
    }

    public IFolder outputFolder() {
        String name = node().get(OUTPUT_FOLDER, DEFAULT_OUTPUT_FOLDER);
        return project.getFolder(IPath.forPosix(isValidOutputFolder(name) ? name : DEFAULT_OUTPUT_FOLDER));
    }

    /** The size past which an output is not generated. */
    public int maxOutputMegabytes() {
        int chosen = node().getInt(MAX_OUTPUT, DEFAULT_MAX_OUTPUT_MEGABYTES);
        return chosen > 0 ? chosen : DEFAULT_MAX_OUTPUT_MEGABYTES;
    }

    /** The file that holds these settings once they were changed. */
    public IFile file() {
        return project.getFile(".settings/" + NODE + ".prefs");
    }

    public void store(List<OutputFormat> formats, Set<FormatOption> options, String outputFolder, int maxMegabytes)
            throws BackingStoreException {
        IEclipsePreferences node = node();
        node.put(FORMATS, ids(formats));
        node.put(OPTIONS, options.stream().sorted().map(FormatOption::id).collect(Collectors.joining(",")));
        node.put(OUTPUT_FOLDER, outputFolder);
        node.putInt(MAX_OUTPUT, maxMegabytes);
        node.flush();
    }

    private static String ids(List<OutputFormat> formats) {
        return formats.stream().map(OutputFormat::id).collect(Collectors.joining(","));
    }

    private IEclipsePreferences node() {
        return new ProjectScope(project).getNode(NODE);
    }
}
