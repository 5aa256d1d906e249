package org.ccp.dsl.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.ccp.dsl.ui.builder.CcpNature;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OpenJobTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @TempDir
    Path temporary;

    @Test
    void importsTheFolderBuildsItAndOpensTheFile() throws Exception {
        Path domain = monkeyIn(temporary.resolve("my domains"));
        IFile shown = open(domain);
        assertThat(shown.getProject().getName()).isEqualTo("my domains");
        assertThat(domain.resolveSibling("src-gen/monkey.strips")).content().contains("climb");
        assertThat(domain.getParent().toFile().list()).containsExactlyInAnyOrder("monkey.ccp", ".project", "src-gen");
    }

    @Test
    void openingAgainUsesTheSameProject() throws Exception {
        Path domain = monkeyIn(temporary.resolve("zoo"));
        IProject first = open(domain).getProject();
        first.close(null);
        assertThat(open(domain).getProject()).isEqualTo(first);
    }

    @Test
    void aTakenNameGetsANumber() throws Exception {
        String taken = workbench.project().getName();
        assertThat(open(monkeyIn(temporary.resolve(taken))).getProject().getName())
                .isEqualTo(taken + "-2");
    }

    @Test
    void anExistingProjectKeepsItsDescriptionAndSettings() throws Exception {
        Path domain = monkeyIn(temporary.resolve("zoo"));
        Files.writeString(
                domain.resolveSibling(".project"),
                "<projectDescription><name>thesis</name><comment>chapter 3</comment></projectDescription>");
        Path setting = Files.writeString(
                Files.createDirectory(domain.resolveSibling(".settings")).resolve("mine.prefs"), "a=b");

        IProject project = open(domain).getProject();

        assertThat(project.getName()).isEqualTo("thesis");
        assertThat(project.getDescription().getComment()).isEqualTo("chapter 3");
        assertThat(project.hasNature(CcpNature.ID)).isTrue();
        assertThat(setting).hasContent("a=b");
    }

    @Test
    void aFolderThatHoldsTheWorkspaceIsLinked() throws Exception {
        Path domain = monkeyIn(
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().getParent());
        try {
            IFile shown = open(domain);
            assertThat(shown.isLinked()).isTrue();
            assertThat(shown.getProject().getFile("src-gen/monkey.strips").exists())
                    .isTrue();
            assertThat(open(domain)).isEqualTo(shown);
        } finally {
            Files.delete(domain);
        }
    }

    private static Path monkeyIn(Path folder) throws IOException {
        Path domain = Files.createDirectories(folder).toRealPath().resolve("monkey.ccp");
        return Files.copy(Path.of("../examples/monkey.ccp"), domain, StandardCopyOption.REPLACE_EXISTING);
    }

    private IFile open(Path domain) {
        workbench.page().closeAllEditors(false);
        Job job = new OpenJob(domain);
        job.schedule();
        workbench.waitUntil("the folder is imported", () -> job.getResult() != null);
        assertThat(job.getResult()).matches(IStatus::isOK);
        workbench.waitUntil("the editor opens", () -> workbench.page().getActiveEditor() != null);
        workbench.waitForBuild();
        return workbench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
    }
}
