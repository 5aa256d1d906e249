package org.ccp.dsl.ui.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.ccp.testing.Caret;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CompletionProcessorTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private List<String> propose(DomainEditor editor, String first) throws Exception {
        editor.run(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        workbench.waitUntil(
                "the list shows " + first,
                () -> rows(editor).stream().findFirst().orElse("").startsWith(first));
        return rows(editor);
    }

    private static List<String> rows(DomainEditor editor) {
        return editor.popped(Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .map(TableItem::getText)
                .toList();
    }

    private static void accept(DomainEditor editor) {
        editor.popped(Table.class).get(0).notifyListeners(SWT.DefaultSelection, new Event());
    }

    @Test
    void anEffectGetsPrimitiveFluentsAndNoOtherWords() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.in(Caret.ROOMS + "Effect(go(a, b), true, ^"));
        assertThat(propose(editor, "at("))
                .containsExactly("at(t: thing, r: room) - primitive fluent", "at-ease - primitive fluent");
        accept(editor);
        assertThat(editor.document().get()).endsWith("true, at(t, a)");
    }

    @Test
    void theNameOfAWholeActionIsTypedOnce() throws Exception {
        var editor = DomainEditor.open(workbench, Caret.in(Caret.ROOMS + "act^"));
        propose(editor, "Action, Precond, Effect");
        accept(editor);
        editor.viewer().getTextWidget().insert("rest");
        assertThat(editor.document().get())
                .endsWith("Action(rest(x), room(x)).\nPrecond(rest(x), true).\nEffect(rest(x), true, literal).");
    }

    @Test
    void aSelectedPlaceholderIsReplaced() throws Exception {
        Caret caret = Caret.in(Caret.ROOMS + "Fluent(p(x), ^type(x)).");
        var editor = DomainEditor.open(workbench, caret);
        editor.part().selectAndReveal(caret.offset(), "type".length());
        propose(editor, "room");
        accept(editor);
        assertThat(editor.document().get()).endsWith("Fluent(p(x), room(x)).");
    }
}
