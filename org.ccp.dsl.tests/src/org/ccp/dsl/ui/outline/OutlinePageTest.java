package org.ccp.dsl.ui.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OutlinePageTest {
    private static final String TEXT = "Action(go)\nFluent(p)\nPrecond(go, -p)\nEffect(go, true, p)\n";

    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private DomainEditor editor;
    private OutlinePage page;
    private Tree tree;

    @BeforeEach
    void open() throws Exception {
        var view = (ContentOutline) workbench.page().showView(IPageLayout.ID_OUTLINE);
        editor = DomainEditor.open(workbench, TEXT);
        workbench.waitUntil("the view has our page", () -> view.getCurrentPage() instanceof OutlinePage);
        page = (OutlinePage) view.getCurrentPage();
        tree = (Tree) page.getControl();
        workbench.waitUntil("the outline shows", () -> tree.getItemCount() == 2);
    }

    @Test
    void showsAnActionWithItsPreconditionAndEffects() {
        assertThat(tree.getItems()).extracting(TreeItem::getText).containsExactly("go", "p");
        assertThat(tree.getItem(0).getItems())
                .allMatch(item -> item.getImage() != null)
                .extracting(TreeItem::getText)
                .containsExactly("-p", "p");
    }

    @Test
    void followsTheCaretWithoutMovingIt() {
        int caret = TEXT.indexOf("-p");
        editor.part().selectAndReveal(caret, 0);
        workbench.waitUntil(
                "the precondition is selected",
                () -> tree.getSelectionCount() == 1
                        && tree.getSelection()[0].getText().equals("-p"));
        assertThat(editor.viewer().getSelectedRange().x).isEqualTo(caret);
    }

    @Test
    void selectingANodeSelectsItsSourceEvenAfterAnEdit() {
        tree.getItem(0).setExpanded(false);
        editor.replace("Fluent(p)", "Fluent(q)\nFluent(p)");
        workbench.waitUntil("the outline has the new fluent", () -> tree.getItemCount() == 3);
        assertThat(tree.getItem(0).getExpanded()).isFalse();
        page.setSelection(new StructuredSelection(tree.getItem(2).getData()));
        assertThat(((ITextSelection) editor.part().getSelectionProvider().getSelection()).getText())
                .isEqualTo("p");
    }

    @Test
    void followsEachKindOfEdit() {
        editor.replace("-p", "true");
        awaitRows("go[true, p]", "p[]");
        editor.replace("Action(go)\nFluent(p)", "Fluent(p)\nAction(go)");
        awaitRows("p[]", "go[true, p]");
        editor.replace("Action(go)", "Axiom(false)");
        awaitRows("p[]", "false[]", "true for go[]", "p for go[]");
        editor.replace("Axiom(false)", "Action(go)");
        awaitRows("p[]", "go[true, p]");
    }

    @Test
    void replacingTheWholeTextShowsEachRowOnce() {
        editor.part().selectAndReveal(TEXT.indexOf("Fluent"), 0);
        workbench.waitUntil("a row is selected", () -> tree.getSelectionCount() == 1);
        editor.replace(TEXT, "Fluent(u) Fluent(v)");
        awaitRows("u[]", "v[]");
    }

    private void awaitRows(String... rows) {
        workbench.waitUntil("the outline is " + List.of(rows), () -> Stream.of(tree.getItems())
                .map(item -> item.getText()
                        + Stream.of(item.getItems()).map(TreeItem::getText).toList())
                .toList()
                .equals(List.of(rows)));
    }
}
