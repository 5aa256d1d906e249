package org.ccp.dsl.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PddlImportWizardTest {
    private static final String DOMAIN =
            """
        ; (define (problem in-a-comment))
        (define (domain lamp) (:predicates (lit ?l))
          (:action light :parameters (?l) :precondition (not (lit ?l)) :effect (lit ?l)))
        """;
    private static final String PROBLEM =
            "(define (problem one) (:domain lamp) (:objects desk) (:init) (:goal (lit desk)))";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private WizardDialog dialog;

    @AfterEach
    void close() {
        Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getData() instanceof ImportReport)
                .forEach(Shell::close);
        if (dialog.getShell() != null) {
            dialog.close();
        }
    }

    private void open(IFile... selected) throws CoreException {
        var wizard = PlatformUI.getWorkbench()
                .getImportWizardRegistry()
                .findWizard("org.ccp.dsl.ui.importPddl")
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected));
        dialog = new WizardDialog(workbench.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    private void finish() {
        Widgets.click(dialog.getShell(), "Finish");
        workbench.waitForBuild();
    }

    private void setFolder(String folder) {
        Widgets.all(dialog.getCurrentPage().getControl(), Text.class).get(1).setText(folder);
    }

    @Test
    void aSelectedProblemIsConvertedWithTheDomainBesideIt() throws Exception {
        workbench.write("pddl/d.pddl", DOMAIN);
        open(workbench.write("pddl/p1.pddl", PROBLEM));
        finish();

        assertThat(workbench.page().getActiveEditor().getTitle()).isEqualTo("lamp.ccp");
        assertThat(workbench.read("pddl/p1.ccp")).contains("Include(\"lamp.ccp\")");
        assertThat(workbench.read("src-gen/pddl/p1.one.problem.pddl")).contains("(:domain lamp)");
        assertThat(workbench.markers(workbench.project())).isEmpty();
    }

    @Test
    void theReportSaysThatAnEncodingWasGuessed() throws Exception {
        IFile domain = workbench.file("d.pddl");
        domain.create(new ByteArrayInputStream(("; caf\u00e9\n" + DOMAIN).getBytes("windows-1252")), true, null);
        open(domain);
        finish();

        assertThat(Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> shell.getData() instanceof ImportReport)
                        .flatMap(shell -> Widgets.all(shell, Text.class).stream())
                        .map(Text::getText))
                .singleElement()
                .asString()
                .contains("d.pddl:1:6: this is not UTF-8");
        assertThat(workbench.read("lamp.ccp")).contains("caf\u00e9");
    }

    @Test
    void aNewProjectCompilesOnSave() throws Exception {
        open(workbench.write("d.pddl", DOMAIN));
        setFolder("fresh/lamps");
        finish();

        assertThat(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .getProject("fresh")
                        .getFile("src-gen/lamps/lamp.strips")
                        .exists())
                .isTrue();
    }

    @Test
    void aMistakeIsShownWithItsPlaceAndNothingIsWritten() throws Exception {
        open(
                workbench.write("d.pddl", DOMAIN),
                workbench.write("p1.pddl", PROBLEM.replace("(lit desk)", "(lot desk)")));
        setFolder("fresh");
        finish();

        assertThat(dialog.getErrorMessage()).startsWith("p1.pddl:1:");
        assertThat(ResourcesPlugin.getWorkspace().getRoot().getProject("fresh").exists())
                .isFalse();
    }

    @Test
    void aFileIsReplacedOnlyOnRequest() throws Exception {
        workbench.write("p1.ccp", "% mine");
        open(workbench.write("d.pddl", DOMAIN), workbench.write("p1.pddl", PROBLEM));
        finish();
        assertThat(dialog.getErrorMessage()).startsWith("p1.ccp exists");
        assertThat(workbench.file("lamp.ccp").exists()).isFalse();
        assertThat(workbench.read("p1.ccp")).isEqualTo("% mine");

        Widgets.button(dialog.getShell(), "Replace files that exist").setSelection(true);
        finish();
        assertThat(workbench.read("p1.ccp")).contains("Problem(one");
    }
}
