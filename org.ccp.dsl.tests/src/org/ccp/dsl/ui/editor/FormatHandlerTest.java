package org.ccp.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ccp.dsl.ui.testing.WorkbenchFixture;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatHandlerTest {
    @RegisterExtension
    final WorkbenchFixture workbench = new WorkbenchFixture();

    @ParameterizedTest
    @ValueSource(ints = {1, 600})
    void formatsInOneUndoStepAndKeepsTheCaret(int rules) throws Exception {
        String untidy = "Fluent( p ).Fluent(q).\n" + "Causes( p,q ).\n".repeat(rules);
        ITextEditor editor = workbench.openEditor(workbench.write("a.ccp", untidy));
        IDocument document = workbench.document(editor);
        editor.selectAndReveal(untidy.lastIndexOf('q'), 0);

        requestFormat(editor);
        awaitFormat();

        assertThat(document.get()).isEqualTo("Fluent(p).\nFluent(q).\n" + "Causes(p, q).\n".repeat(rules));
        assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset())
                .isEqualTo(document.get().lastIndexOf('q'));
        editor.getAction(ITextEditorActionConstants.UNDO).run();
        assertThat(document.get()).isEqualTo(untidy);
    }

    @Test
    void aTidyTextStaysUnmodified() throws Exception {
        ITextEditor editor = workbench.openEditor(workbench.write("a.ccp", "Fluent(p).\n"));
        requestFormat(editor);
        awaitFormat();
        assertThat(editor.isDirty()).isFalse();
    }

    @Test
    void whatIsTypedMeanwhileIsKept() throws Exception {
        ITextEditor editor = workbench.openEditor(workbench.write("a.ccp", "Fluent( p )."));
        requestFormat(editor);
        workbench.document(editor).replace(0, 0, "% new\n");
        awaitFormat();
        assertThat(workbench.document(editor).get()).isEqualTo("% new\nFluent( p ).");
    }

    private static void requestFormat(ITextEditor editor) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand("org.ccp.dsl.ui.format", null);
    }

    private void awaitFormat() {
        workbench.waitUntil(
                "the job ends",
                () -> Arrays.stream(Job.getJobManager().find(null)).noneMatch(FormatJob.class::isInstance));
        var applied = new boolean[1];
        Display.getCurrent().asyncExec(() -> applied[0] = true);
        workbench.waitUntil("its edits are made", () -> applied[0]);
    }
}
