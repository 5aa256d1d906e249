package org.ccp.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.dsl.ui.views.OperatorsView;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WizardsTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private WizardDialog dialog;

    @AfterEach
    void close() {
        if (dialog.getShell() != null) {
            dialog.close();
        }
    }

    @Test
    void everyExampleIsOffered() throws Exception {
        open(NewDomainWizard.ID);
        assertThat(Arrays.stream(starters().getItems()).skip(1).map(title -> title + ".ccp"))
                .as("the examples that the build copies into the bundle")
                .containsExactlyInAnyOrder(new File("../examples").list((folder, name) -> name.endsWith(".ccp")));
    }

    @Test
    void aProjectFromAnExampleIsCompiledAndOpened() throws Exception {
        var ours =
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId("org.ccp.dsl.ui.perspective");
        workbench.page().setPerspective(ours);
        var operators = workbench.page().showView(OperatorsView.ID);
        var help = workbench.page().showView(HelpView.ID);
        open(NewProjectWizard.ID);
        Widgets.all(dialog.getCurrentPage().getControl(), Text.class).get(0).setText("zoo");
        Widgets.click(dialog.getShell(), "Next");
        choose("monkey");
        IFile domain = finish();

        assertThat(workbench.page().isPartVisible(operators)).isTrue();
        workbench.page().hideView(help);
        assertThat(domain.getFullPath()).hasToString("/zoo/monkey.ccp");
        assertThat(domain.getLocation().toPath()).hasSameBinaryContentAs(Path.of("../examples/monkey.ccp"));
        assertThat(domain.getProject().getFile("src-gen/monkey.strips").exists())
                .isTrue();
    }

    @Test
    void anEmptyDomainHasNoProblem() throws Exception {
        open(NewDomainWizard.ID);
        assertThat(finish()).isEqualTo(workbench.file("domain.ccp"));
        assertThat(workbench.markers(workbench.project())).isEmpty();
    }

    @Test
    void aTakenNameHasToBeChanged() throws Exception {
        workbench.write("monkey.ccp", "% mine");
        open(NewDomainWizard.ID);
        choose("monkey");
        assertThat(Widgets.button(dialog.getShell(), "Finish").isEnabled()).isFalse();
        Widgets.click(dialog.getShell(), "Next");
        assertThat(dialog.getCurrentPage().getErrorMessage()).contains("already exists");
        Widgets.all(dialog.getCurrentPage().getControl(), Text.class).get(1).setText("ape");

        assertThat(finish()).isEqualTo(workbench.file("ape.ccp"));
        assertThat(workbench.read("ape.ccp")).contains("banana");
        assertThat(workbench.read("monkey.ccp")).isEqualTo("% mine");
    }

    private void open(String id) throws Exception {
        IWorkbenchWizard wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        dialog = new WizardDialog(workbench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    private List starters() {
        return Widgets.all(dialog.getShell(), List.class).get(0);
    }

    private void choose(String title) {
        assertThat(starters().getItems()).contains(title);
        starters().setSelection(new String[] {title});
        starters().notifyListeners(SWT.Selection, new Event());
    }

    private IFile finish() {
        Widgets.click(dialog.getShell(), "Finish");
        workbench.waitForBuild();
        return workbench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
    }
}
