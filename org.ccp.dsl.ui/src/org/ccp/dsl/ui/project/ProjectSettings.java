package org.ccp.dsl.ui.project;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ccp.dsl.generator.OutputFormat;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.osgi.service.prefs.BackingStoreException;

/** What a project generates on save, and where. Kept in the project's {@code .settings}, so a team shares it. */
public final class ProjectSettings {
    /** The preference node, and the name of its file. */
    public static final String NODE = "org.ccp.dsl.ui";

    private static final String FORMATS = "formats";
    private static final String OUTPUT_FOLDER = "outputFolder";
    private static final String DEFAULT_FORMATS = "strips,ssa";
    private static final String DEFAULT_OUTPUT_FOLDER = "src-gen";

    private final IProject project;

    public ProjectSettings(IProject project) {
        this.project = project;
    }

    /** Whether a project-relative path is a folder below the project. */
    public static boolean isValidOutputFolder(String name) {
        IPath path = IPath.forPosix(name);
        return !name.isBlank() && !path.isAbsolute() && path.segmentCount() > 0 && !"..".equals(path.segment(0));
    }

    /** The chosen formats. Those that only a later version knows are passed over. */
    public List<OutputFormat> formats() {
        return Arrays.stream(node().get(FORMATS, DEFAULT_FORMATS).split(","))
                .flatMap(id -> OutputFormat.withId(id.strip()).stream())
                .distinct()
                .toList();
    }

    public IFolder outputFolder() {
        String name = node().get(OUTPUT_FOLDER, DEFAULT_OUTPUT_FOLDER);
        return project.getFolder(IPath.forPosix(isValidOutputFolder(name) ? name : DEFAULT_OUTPUT_FOLDER));
    }

    /** The file that holds these settings once they were changed. */
    public IFile file() {
        return project.getFile(".settings/" + NODE + ".prefs");
    }

    public void store(List<OutputFormat> formats, String outputFolder) throws BackingStoreException {
        IEclipsePreferences node = node();
        node.put(FORMATS, formats.stream().map(OutputFormat::id).collect(Collectors.joining(",")));
        node.put(OUTPUT_FOLDER, outputFolder);
        node.flush();
    }

    private IEclipsePreferences node() {
        return new ProjectScope(project).getNode(NODE);
    }
}
