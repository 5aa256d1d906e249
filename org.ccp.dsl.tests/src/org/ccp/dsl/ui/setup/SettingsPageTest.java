package org.ccp.dsl.ui.setup;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsPageTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private PreferenceDialog dialog;
    private SettingsPage page;

    @BeforeEach
    void openTheProperties() throws Exception {
        workbench.write("a.ccp", "Fluent(p). Action(a). Precond(a, -p). Effect(a, true, p).");
        dialog = PreferencesUtil.createPropertyDialogOn(
                workbench.page().getWorkbenchWindow().getShell(),
                workbench.project(),
                "org.ccp.dsl.ui.projectSettings",
                null,
                null);
        dialog.setBlockOnOpen(false);
        dialog.open();
        page = (SettingsPage) dialog.getSelectedPage();
    }

    @AfterEach
    void close() throws CoreException {
        dialog.close();
        buildAutomatically(true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aChangeRebuildsAndCleansUp(boolean automatic) throws Exception {
        buildAutomatically(automatic);
        Widgets.click(page.getControl(), OutputFormat.SSA.title());
        Widgets.click(page.getControl(), OutputFormat.JSON.title());
        folder().setText("out/operators");
        Widgets.click(dialog.getShell(), "Apply and Close");

        workbench.waitUntil("it is compiled", workbench.file("out/operators/a.json")::exists);
        assertThat(workbench.read("out/operators/a.strips")).contains("Add list: p");
        assertThat(workbench.file("out/operators/a.ssa").exists()).isFalse();
        assertThat(workbench.project().getFolder("src-gen").exists()).isFalse();
    }

    @Test
    void pddlAndItsVariantsCanBeChosen() throws Exception {
        assertThat(Widgets.button(page.getControl(), FormatOption.GROUND.title())
                        .isEnabled())
                .isFalse();
        Widgets.click(page.getControl(), OutputFormat.PDDL.title());
        Widgets.click(page.getControl(), FormatOption.GROUND.title());
        Widgets.click(dialog.getShell(), "Apply and Close");

        workbench.waitUntil("it is compiled", workbench.file("src-gen/a.pddl")::exists);
        assertThat(workbench.read("src-gen/a.pddl")).contains("(define (domain a)", "Ground actions");
    }

    @Test
    void refusesWhatIsNoFolderOfTheProject() {
        for (String name :
                new String[] {"", " ", ".", "./", "..", "a/..", "a/../../b", "/tmp", "a\\b", "a.ccp", "a.ccp/b"}) {
            folder().setText(name);
            assertThat(page.getErrorMessage()).as(name).isNotNull();
            assertThat(Widgets.button(dialog.getShell(), "Apply and Close").isEnabled())
                    .isFalse();
        }
        Widgets.click(page.getControl(), "Restore Defaults");
        assertThat(folder().getText()).isEqualTo("src-gen");
        assertThat(page.isValid()).isTrue();
    }

    @Test
    void offersEveryFormatAndStoresNothingUnasked() {
        assertThat(OutputFormat.values())
                .extracting(format -> Widgets.button(page.getControl(), format.title()))
                .filteredOn(Button::getSelection)
                .hasSameSizeAs(ProjectSettings.DEFAULT_FORMATS);
        Widgets.click(dialog.getShell(), "Apply and Close");
        assertThat(new ProjectSettings(workbench.project()).file().exists()).isFalse();
    }

    @Test
    void theBoundOnOutputsMustBeAPositiveNumber() {
        Text bound = Widgets.all(page.getControl(), Text.class).get(1);
        assertThat(bound.getText()).isEqualTo("50");
        bound.setText("0");
        assertThat(page.isValid()).isFalse();
        bound.setText("200");
        Widgets.click(dialog.getShell(), "Apply and Close");
        assertThat(new ProjectSettings(workbench.project()).maxOutputMegabytes())
                .isEqualTo(200);
    }

    private Text folder() {
        return Widgets.all(page.getControl(), Text.class).get(0);
    }

    private void buildAutomatically(boolean automatic) throws CoreException {
        IWorkspaceDescription description = workbench.project().getWorkspace().getDescription();
        description.setAutoBuilding(automatic);
        workbench.project().getWorkspace().setDescription(description);
    }
}
