package org.ccp.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.ui.edit.Editors;
import org.ccp.dsl.ui.problems.ProblemAnnotation;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.RoomFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A domain and its problem files in the workbench. */
class IncludedFilesTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private void writeAll() throws Exception {
        new ProjectSettings(workbench.project())
                .store(List.of(OutputFormat.STRIPS, OutputFormat.PDDL), Set.of(), "src-gen", 50);
        for (String name : RoomFiles.ALL.keySet()) {
            workbench.write(name, RoomFiles.ALL.get(name));
        }
    }

    private DomainEditor open(String name) throws CoreException {
        return new DomainEditor(workbench, workbench.openEditor(workbench.file(name)));
    }

    private static String problems(DomainEditor editor) {
        return DomainEditor.annotations(editor.viewer().getAnnotationModel()).stream()
                .filter(ProblemAnnotation.class::isInstance)
                .map(Annotation::getText)
                .collect(Collectors.joining());
    }

    @Test
    void aProblemFileGeneratesOnlyItsProblemAndFollowsItsDomain() throws Exception {
        writeAll();
        assertThat(workbench.project().getFolder("src-gen").members())
                .extracting(IResource::getName)
                .containsExactlyInAnyOrder(
                        ".ccp-outputs", "more", "rooms.pddl", "rooms.strips", "small.up.problem.pddl");
        assertThat(workbench.markers(workbench.project())).isEmpty();

        workbench.write("rooms.ccp", RoomFiles.DOMAIN + "Complex(lost). Defined(lost, -at(hall)).");
        assertThat(workbench.read("src-gen/more/other.down.problem.pddl")).contains("(lost)");

        workbench.file("rooms.ccp").delete(true, null);
        workbench.waitForBuild();
        assertThat(workbench.markers(workbench.file("small.ccp")))
                .map(marker -> marker.getAttribute(ProblemMarkers.CODE))
                .containsExactly("bad-include");
    }

    @Test
    void aProblemThatDoesNotFitGetsItsOwnDomainUntilItFits() throws Exception {
        writeAll();
        IFile small = workbench.write("small.ccp", RoomFiles.SMALL.replace("yard, {}", "yard, {attic}"));
        assertThat(workbench.read("src-gen/small.pddl")).contains("(domain rooms)");
        assertThat(workbench.markers(small))
                .map(marker -> marker.getAttribute(ProblemMarkers.CODE))
                .containsExactly("domain-differs");

        workbench.write("small.ccp", RoomFiles.SMALL);
        assertThat(workbench.file("src-gen/small.pddl").exists()).isFalse();
    }

    @Test
    void aDomainInAnotherProjectIsFollowedToo() throws Exception {
        IProject library = ResourcesPlugin.getWorkspace().getRoot().getProject("library");
        library.create(null);
        library.open(null);
        library.getFile("rooms.ccp")
                .create(new ByteArrayInputStream(RoomFiles.DOMAIN.getBytes(StandardCharsets.UTF_8)), true, null);
        IFile small = workbench.write("small.ccp", RoomFiles.SMALL.replace("rooms.ccp", "../library/rooms.ccp"));
        assertThat(workbench.read("src-gen/small.up.problem.pddl")).contains("(:domain rooms)");

        library.getFile("rooms.ccp")
                .appendContents(
                        new ByteArrayInputStream("Axiom(".getBytes(StandardCharsets.UTF_8)), IResource.FORCE, null);
        workbench.waitForBuild();
        assertThat(workbench.markers(small))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE))
                .singleElement()
                .asString()
                .startsWith("in line 15 of rooms.ccp: ");
    }

    @Test
    void anUnsavedEditShowsInTheIncluderUntilItIsDiscarded() throws Exception {
        writeAll();
        DomainEditor small = open("small.ccp");
        DomainEditor rooms = open("rooms.ccp");

        rooms.replace("at(y))", "ta(y))");
        workbench.waitUntil(
                "the error shows", () -> problems(small).startsWith("in line 11 of rooms.ccp: no fluent named 'ta'"));

        workbench.page().closeEditor(rooms.part(), false);
        workbench.waitUntil("the error is gone", () -> problems(small).isEmpty());
    }

    @Test
    void aDeclarationOpensInItsOwnFile() throws Exception {
        writeAll();
        DomainEditor small = open("small.ccp");
        small.part().selectAndReveal(RoomFiles.SMALL.indexOf("door"), 0);

        small.run("org.ccp.dsl.ui.openDeclaration");

        workbench.waitUntil(
                "the domain is shown",
                () -> workbench.page().getActiveEditor().getTitle().equals("rooms.ccp"));
        assertThat(Editors.caret((ITextEditor) workbench.page().getActiveEditor()))
                .isEqualTo(RoomFiles.DOMAIN.indexOf("door"));
    }
}
