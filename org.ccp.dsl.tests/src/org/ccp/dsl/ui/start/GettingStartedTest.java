package org.ccp.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccp.dsl.ui.Icons;
import org.ccp.dsl.ui.testing.Widgets;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GettingStartedTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @Test
    void thePerspectiveHasItsViews() {
        IWorkbenchPage page = workbench.page();
        page.setPerspective(
                PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId("org.ccp.dsl.ui.perspective"));
        page.resetPerspective();
        assertThat(page.getViewReferences())
                .extracting(IViewReference::getId)
                .containsExactlyInAnyOrder(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        "org.ccp.dsl.ui.operators",
                        "org.ccp.dsl.ui.stepping",
                        "org.ccp.dsl.ui.indeterminate",
                        "org.ccp.dsl.ui.graph");
    }

    @Test
    void theHelpPageShowsItsText() throws Exception {
        var view = workbench.page().showView(HelpView.ID);
        FormText text = Widgets.all(view.getSite().getShell(), FormText.class).get(0);
        assertThat(text.computeSize(400, SWT.DEFAULT).y).isGreaterThan(400);
        workbench.page().hideView(view);
    }

    @Test
    void theHelpPagesDomainDoesWhatItSays() throws Exception {
        String domain = Pattern.compile("\"code\">(\\w+\\(.*\\)\\.)</span>")
                .matcher(Files.readString(Path.of("../org.ccp.dsl.ui/help/page.xml")))
                .results()
                .map(line -> line.group(1).replace("&amp;", "&"))
                .collect(Collectors.joining("\n"));
        assertThat(workbench.markers(workbench.write("lamp.ccp", domain))).isEmpty();
        assertThat(workbench.read("src-gen/lamp.strips")).contains("Add list: on(desk), lit(desk)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "project", "perspective", "operators-view", "indeterminate-view"})
    void theIconsOfExtensionsComeInTwoSizes(String name) {
        var icon = ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".png")
                .orElseThrow();
        assertThat(icon.getImageData(100).width).isEqualTo(16);
        assertThat(icon.getImageData(200).width).isEqualTo(32);
    }

    @Test
    void everyIconComesInTwoSizes() {
        assertThat(Icons.values()).allSatisfy(icon -> {
            assertThat(icon.descriptor().getImageData(100).width).isEqualTo(16);
            assertThat(icon.descriptor().getImageData(200).width).isEqualTo(32);
            assertThat(icon.image()).isSameAs(icon.image());
        });
    }
}
