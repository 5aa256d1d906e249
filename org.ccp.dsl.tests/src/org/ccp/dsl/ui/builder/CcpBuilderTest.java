package org.ccp.dsl.ui.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Domains;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CcpBuilderTest {
    private static final String LAMP =
            """
            Fluent(up, true).
            Fluent(lit, true).
            Causes(up, lit).
            Action(flip, true).
            Precond(flip, -up & -lit).
            Effect(flip, true, up).
            """;
    private static final String BROKEN = LAMP.replace("Causes(up, lit)", "Causes(up, bright)");
    private static final String RENAMED = LAMP.replace("flip", "toggle");

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void savingInTheEditorGeneratesTheOperators() throws Exception {
        var editor = workbench.openEditor(workbench.write("lamp.ccp", LAMP.replace("Causes(up, lit).", "")));
        assertThat(editor.getSite().getId()).isEqualTo("org.eclipse.ui.genericeditor.GenericEditor");
        assertThat(workbench.read("src-gen/lamp.strips")).contains("flip").containsPattern("Add list: +up\n");

        workbench.document(editor).replace(LAMP.indexOf("Causes"), 0, "Causes(up, lit).");
        workbench.save(editor);

        assertThat(workbench.read("src-gen/lamp.strips")).containsPattern("Add list: +up, lit\n");
        assertThat(workbench.read("src-gen/lamp.ssa")).contains("succ(lit)");
        assertThat(workbench.file("src-gen/lamp.strips").isDerived()).isTrue();
        assertThat(workbench.markers(workbench.project())).isEmpty();
    }

    @Test
    void anErrorIsMarkedOnItsRangeAndTheLastGoodOutputStays() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        String good = workbench.read("src-gen/lamp.strips");

        var source = workbench.write("lamp.ccp", "\uFEFF" + BROKEN);

        assertThat(workbench.markers(source)).hasSize(1);
        assertThat(workbench.markers(source).get(0).getAttributes())
                .containsEntry(ProblemMarkers.CODE, "undeclared")
                .containsEntry(IMarker.SEVERITY, IMarker.SEVERITY_ERROR)
                .containsEntry(IMarker.LINE_NUMBER, 3)
                .containsEntry(IMarker.CHAR_START, BROKEN.indexOf("bright"))
                .containsEntry(IMarker.CHAR_END, BROKEN.indexOf("bright") + "bright".length());
        assertThat(workbench.read("src-gen/lamp.strips")).isEqualTo(good);
        assertThat(workbench.markers(workbench.write("lamp.ccp", LAMP))).isEmpty();
    }

    @Test
    void aRefusalIsMarkedAndKeepsOnlyItsOwnFormatFromBeingUpdated() throws Exception {
        new ProjectSettings(workbench.project())
                .store(List.of(OutputFormat.PDDL, OutputFormat.STRIPS), Set.of(), "src-gen", 50);
        workbench.write("lamp.ccp", LAMP);
        String good = workbench.read("src-gen/lamp.pddl");

        var source = workbench.write("lamp.ccp", RENAMED + "Fluent(hum). Causes(hum, hum).");

        assertThat(workbench.markers(source)).anySatisfy(marker -> assertThat(marker.getAttributes())
                .containsEntry(ProblemMarkers.CODE, "cannot-export")
                .containsEntry(IMarker.SEVERITY, IMarker.SEVERITY_ERROR)
                .containsEntry(IMarker.CHAR_START, RENAMED.indexOf("toggle")));
        assertThat(workbench.read("src-gen/lamp.pddl")).contains("flip").isEqualTo(good);
        assertThat(workbench.read("src-gen/lamp.strips")).contains("toggle");
    }

    @Test
    void eachProblemIsWrittenBesideTheDomainForAsLongAsItExists() throws Exception {
        new ProjectSettings(workbench.project()).store(List.of(OutputFormat.PDDL), Set.of(), "src-gen", 50);
        workbench.write("lamp.ccp", LAMP + "Problem(dark, {}, lit). Problem(Dark, {}, up).");
        workbench.write("lamp.dark.ccp", LAMP + "Problem(other, {}, lit).");
        assertThat(workbench.read("src-gen/lamp.dark.problem.pddl")).contains("(:domain lamp)", "(lit)");
        assertThat(workbench.read("src-gen/lamp.Dark-2.problem.pddl")).contains("(up)");
        assertThat(workbench
                        .file("src-gen/lamp.pddl")
                        .getContentDescription()
                        .getContentType()
                        .getId())
                .isEqualTo("org.ccp.dsl.ui.pddl");

        workbench.write("lamp.ccp", BROKEN);
        assertThat(workbench.file("src-gen/lamp.dark.problem.pddl").exists()).isTrue();

        var source = workbench.write("lamp.ccp", LAMP + "Problem(night, {}, lit).");
        assertThat(source.getProject()
                        .getFolder("src-gen")
                        .getLocation()
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder(
                        ".ccp-outputs",
                        "lamp.pddl",
                        "lamp.night.problem.pddl",
                        "lamp.dark.pddl",
                        "lamp.dark.other.problem.pddl");

        source.delete(true, null);
        workbench.write("lamp.dark.ccp", LAMP);
        assertThat(source.getProject()
                        .getFolder("src-gen")
                        .getLocation()
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder(".ccp-outputs", "lamp.dark.pddl");
    }

    @Test
    void anUnchangedOutputIsNotWritten() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        long stamp = workbench.file("src-gen/lamp.strips").getModificationStamp();
        workbench.write("lamp.ccp", LAMP + "% a remark\n");
        assertThat(workbench.file("src-gen/lamp.strips").getModificationStamp()).isEqualTo(stamp);
    }

    @Test
    void equalNamesInSubfoldersKeepApart() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        workbench.write("old/lamp.ccp", RENAMED);
        assertThat(workbench.read("src-gen/lamp.strips")).contains("flip");
        assertThat(workbench.read("src-gen/old/lamp.strips")).contains("toggle");
    }

    @Test
    void outputsFollowARenamedSourceEvenIfItHasErrors() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        workbench.write("lamp.ccp", BROKEN).move(workbench.file("light.ccp").getFullPath(), true, null);
        workbench.waitForBuild();
        assertThat(workbench.read("src-gen/light.strips")).contains("flip");
        assertThat(workbench.file("src-gen/lamp.strips").exists()).isFalse();
    }

    @Test
    void deletingTheLastSourceLeavesNothingBehind() throws Exception {
        var source = workbench.write("old/lamp.ccp", LAMP);
        assertThat(workbench.project().getFolder("src-gen").exists()).isTrue();
        source.delete(true, null);
        workbench.waitForBuild();
        assertThat(workbench.project().getFolder("src-gen").exists()).isFalse();
    }

    @Test
    void someoneElsesFileIsKeptUntilItIsDeleted() throws Exception {
        var foreign = workbench.write("src-gen/lamp.strips", "mine");
        var source = workbench.write("lamp.ccp", LAMP);
        assertThat(workbench.read("src-gen/lamp.strips")).isEqualTo("mine");
        assertThat(workbench.markers(source))
                .singleElement()
                .extracting(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .asString()
                .contains("src-gen/lamp.strips");

        foreign.delete(true, null);
        workbench.waitForBuild();
        assertThat(workbench.read("src-gen/lamp.strips")).contains("flip");
        assertThat(workbench.markers(source)).isEmpty();
    }

    @Test
    void anOutputEditedOutsideEclipseIsNeitherOverwrittenNorDeleted() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        Files.writeString(workbench.file("src-gen/lamp.strips").getLocation().toPath(), "my notes");

        workbench.write("lamp.ccp", RENAMED).delete(true, null);
        workbench.waitForBuild();

        assertThat(workbench.read("src-gen/lamp.strips")).isEqualTo("my notes");
        assertThat(workbench.file("src-gen/lamp.ssa").exists()).isFalse();
    }

    @Test
    void outputsAreStillOursAfterTheProjectIsImportedAgain() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        workbench.project().delete(false, true, null);
        workbench.project().create(null);
        workbench.project().open(null);
        workbench.write("lamp.ccp", RENAMED);
        assertThat(workbench.read("src-gen/lamp.strips")).contains("toggle");
    }

    @Test
    void settingsChooseTheFormatsAndTheFolder() throws Exception {
        workbench.write("lamp.ccp", LAMP);
        new ProjectSettings(workbench.project()).store(List.of(OutputFormat.JSON), Set.of(), "out/operators", 50);
        workbench.waitForBuild();
        assertThat(workbench.read("out/operators/lamp.json")).contains("flip");
        assertThat(workbench.file("out/operators/lamp.strips").exists()).isFalse();
        assertThat(workbench.project().getFolder("src-gen").exists()).isFalse();
    }

    @Test
    void writesAdlAndGologAsUtf8() throws Exception {
        new ProjectSettings(workbench.project())
                .store(List.of(OutputFormat.ADL, OutputFormat.GOLOG), Set.of(), "src-gen", 50);
        workbench.write("lamp.ccp", LAMP);
        assertThat(workbench.read("src-gen/lamp.adl")).contains("flip:", "Evidence: ");
        assertThat(workbench.read("src-gen/lamp.pl")).contains("primitive_action(flip).");
        for (String output : List.of("src-gen/lamp.adl", "src-gen/lamp.pl")) {
            assertThat(workbench.file(output).getContentDescription().getCharset())
                    .isEqualTo("UTF-8");
        }
    }

    @Test
    void aCancelledBuildChangesNothingAndIsMadeUpFor() throws Exception {
        var source = workbench.write("lamp.ccp", LAMP);
        var cancelling = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(isCanceled() || name.contains("lamp.ccp"));
            }
        };
        // Inside one operation, no automatic build comes between the change and ours.
        source.getWorkspace()
                .run(
                        (IProgressMonitor monitor) -> {
                            source.setContents(
                                    new ByteArrayInputStream(RENAMED.getBytes(StandardCharsets.UTF_8)), 0, null);
                            long stamp = workbench.file("src-gen/lamp.strips").getModificationStamp();
                            assertThatThrownBy(() -> workbench
                                            .project()
                                            .build(IncrementalProjectBuilder.INCREMENTAL_BUILD, cancelling))
                                    .isInstanceOf(OperationCanceledException.class);
                            assertThat(workbench.file("src-gen/lamp.strips").getModificationStamp())
                                    .isEqualTo(stamp);
                        },
                        null);

        workbench.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertThat(workbench.read("src-gen/lamp.strips")).contains("toggle");
    }

    private static String switches(int count) {
        return "Domain(t, {1..%d}). Fluent(up(x), t(x)). Action(flip(x), t(x)). Precond(flip(x), true). Effect(flip(x), true, up(x))."
                .formatted(count);
    }

    @Test
    void anInterruptedAutomaticBuildIsMadeUpFor() throws Exception {
        var source = workbench.write("a.ccp", LAMP);
        var strips = workbench.file("src-gen/a.strips").getLocation().toPath();
        // Its operators are written at once, and its axioms take long enough to interrupt.
        source.setContents(new ByteArrayInputStream(switches(1000).getBytes(StandardCharsets.UTF_8)), 0, null);
        workbench.waitUntil("the operators are written", () -> strips.toFile().length() > 10_000);
        workbench.project().refreshLocal(IResource.DEPTH_INFINITE, null);
        workbench.waitForBuild();
        assertThat(workbench.read("src-gen/a.ssa").contains("flip(1000):")).isTrue();
    }

    /** The axioms are known to be too large beforehand for 400 objects, and only while they are written for 190. */
    @ParameterizedTest
    @ValueSource(ints = {400, 190})
    void anOutputPastTheBoundIsRemovedWithAWarningAndTheOthersAreWritten(int objects) throws Exception {
        new ProjectSettings(workbench.project())
                .store(List.of(OutputFormat.SSA, OutputFormat.STRIPS), Set.of(), "src-gen", 1);
        workbench.write("a.ccp", switches(3));
        assertThat(workbench.read("src-gen/a.ssa")).contains("flip(3):");

        var source = workbench.write("a.ccp", switches(objects));
        assertThat(workbench.read("src-gen/a.strips")).contains("flip(" + objects + "):");
        assertThat(workbench.file("src-gen/a.ssa").getLocation().toFile()).doesNotExist();
        assertThat(workbench.markers(source)).singleElement().satisfies(marker -> assertThat(marker.getAttributes())
                .containsEntry(ProblemMarkers.CODE, "output-too-large")
                .containsEntry(IMarker.SEVERITY, IMarker.SEVERITY_WARNING));

        assertThat(workbench.markers(workbench.write("a.ccp", switches(4)))).isEmpty();
        assertThat(workbench.read("src-gen/a.ssa")).contains("flip(4):");
    }

    @Test
    void anOperatorThatIsOnlyTestedIsMarkedOnce() throws Exception {
        new ProjectSettings(workbench.project())
                .store(List.of(OutputFormat.ADL, OutputFormat.PDDL), Set.of(), "src-gen", 50);
        var source = workbench.write("a.ccp", Domains.read("reported/export-only-tested"));
        assertThat(workbench.markers(source))
                .map(marker -> marker.getAttribute(ProblemMarkers.CODE, ""))
                .containsExactly("unproved-operator");
    }
}
