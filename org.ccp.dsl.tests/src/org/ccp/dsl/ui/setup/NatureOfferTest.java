package org.ccp.dsl.ui.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.ccp.dsl.ui.builder.CcpNature;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NatureOfferTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @BeforeEach
    void makeThePlainProject() throws Exception {
        CcpNature.removeFrom(workbench.project(), null);
        workbench.write("a.ccp", "Fluent(p). Action(a). Precond(a, -p). Effect(a, true, p).");
        workbench.write("b.ccp", "Fluent(");
    }

    @Test
    void acceptingCompilesTheProject() throws Exception {
        Widgets.click(offerOnOpening("a.ccp"), "Compile on Save");
        workbench.waitUntil("it is compiled", workbench.file("src-gen/a.strips")::exists);
        assertThat(offers()).isEmpty();
    }

    @Test
    void decliningIsRemembered() throws Exception {
        Widgets.click(offerOnOpening("a.ccp"), "No");
        workbench.project().close(null);
        workbench.project().open(null);
        workbench.openEditor(workbench.file("b.ccp"));
        var idle = new boolean[1];
        Display.getCurrent().asyncExec(() -> idle[0] = true);
        workbench.waitUntil("an offer would have been made", () -> idle[0]);
        assertThat(offers()).isEmpty();
        assertThat(workbench.project().hasNature(CcpNature.ID)).isFalse();
    }

    @Test
    void theConfigureMenuSwitchesBothWays() throws Exception {
        configure(NatureHandler.ADD);
        workbench.waitUntil("it is compiled", workbench.file("src-gen/a.strips")::exists);
        workbench.waitForBuild();
        assertThat(workbench.markers(workbench.project())).isNotEmpty();

        configure("org.ccp.dsl.ui.removeNature");
        assertThat(workbench.project().hasNature(CcpNature.ID)).isFalse();
        assertThat(workbench.markers(workbench.project())).isEmpty();
        assertThat(workbench.file("src-gen/a.strips").exists()).isTrue();
    }

    private void configure(String command) throws Exception {
        IViewPart explorer = workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        explorer.getSite().getSelectionProvider().setSelection(new StructuredSelection(workbench.project()));
        explorer.getSite().getService(IHandlerService.class).executeCommand(command, null);
        workbench.waitUntil(
                "the job ends",
                () -> Arrays.stream(Job.getJobManager().find(null)).noneMatch(NatureJob.class::isInstance));
    }

    private Shell offerOnOpening(String name) throws Exception {
        workbench.openEditor(workbench.file(name));
        workbench.waitUntil("the offer is made", () -> !offers().isEmpty());
        assertThat(offers()).hasSize(1);
        return offers().get(0);
    }

    private static List<Shell> offers() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getData() instanceof NatureOffer)
                .toList();
    }
}
