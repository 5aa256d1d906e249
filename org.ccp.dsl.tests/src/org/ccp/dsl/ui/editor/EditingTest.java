package org.ccp.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.dsl.ui.testing.DomainEditor;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    private static void press(DomainEditor editor, String keys) throws Exception {
        var site = editor.part().getSite();
        var binding = site.getService(IBindingService.class).getPerfectMatch(KeySequence.getInstance(keys));
        site.getService(IHandlerService.class).executeCommand(binding.getParameterizedCommand(), null);
    }

    private void awaitFolds(DomainEditor editor, int count) {
        workbench.waitUntil(
                count + " regions fold",
                () -> DomainEditor.annotations(editor.viewer().getProjectionAnnotationModel())
                                .size()
                        == count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M1+/", "M1+7"})
    void togglingCommentsIsOneStepToUndo(String keys) throws Exception {
        String text = "Fluent(p)\nFluent(q)\n";
        var editor = DomainEditor.open(workbench, text);
        editor.part().selectAndReveal(2, 12);
        press(editor, keys);
        assertThat(editor.document().get()).isEqualTo("% Fluent(p)\n% Fluent(q)\n");
        press(editor, keys);
        assertThat(editor.document().get()).isEqualTo(text);
        editor.viewer().doOperation(ITextOperationTarget.UNDO);
        assertThat(editor.document().get()).isEqualTo("% Fluent(p)\n% Fluent(q)\n");
    }

    @Test
    void ourKeysHoldOnlyInOurEditors() throws Exception {
        var editor = DomainEditor.open(workbench, "");
        var contexts = editor.part().getSite().getWorkbenchWindow().getService(IContextService.class);
        assertThat(contexts.getActiveContextIds().contains(EditorScope.ID)).isTrue();
        workbench.openEditor(workbench.write("notes.txt", ""));
        assertThat(contexts.getActiveContextIds().contains(EditorScope.ID)).isFalse();
    }

    @Test
    void bracketsMatchPastComments() throws Exception {
        String text = "Axiom(true % :)\n  /* ) */ )";
        var editor = DomainEditor.open(workbench, text);
        editor.part().selectAndReveal("Axiom(".length(), 0);
        press(editor, "M1+M2+P");
        assertThat(editor.viewer().getSelectedRange().x).isEqualTo(text.length() - 1);
    }

    @Test
    void aLineBreakIndentsInsideAStatementOnly() throws Exception {
        var editor = DomainEditor.open(workbench, "Causes(p, q)");
        editor.widget().replaceTextRange("Causes(p,".length(), 0, "\n");
        editor.widget().append("\n");
        assertThat(editor.document().get()).isEqualTo("Causes(p,\n    q)\n");
    }

    @Test
    void aFoldedActionStaysFoldedThroughAnEdit() throws Exception {
        var editor = DomainEditor.open(workbench, "Fluent(p)\nAction(a)\nPrecond(a, p)\nAxiom(true)\n");
        awaitFolds(editor, 1);
        editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
        editor.replace("Fluent", "% one\n% two\nFluent");
        awaitFolds(editor, 2);
        assertThat(editor.widget().getText()).isEqualTo("% one\n% two\nFluent(p)\nAction(a)\nAxiom(true)\n");
    }
}
