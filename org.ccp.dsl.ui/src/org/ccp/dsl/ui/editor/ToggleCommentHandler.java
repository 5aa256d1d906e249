package org.ccp.dsl.ui.editor;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.typing.LineComments;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.AbstractTextEditor;

/** Comments the selected lines out or back in, as one step to undo. */
public final class ToggleCommentHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActivePart(event) instanceof AbstractTextEditor editor
                && editor.validateEditorInputState()
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            IDocument document = LiveDomain.documentOf(editor).orElseThrow();
            List<TextEdit> edits =
                    LineComments.toggle(document.get(), new Span(selection.getOffset(), selection.getLength()));
            IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
            target.beginCompoundChange();
            target.setRedraw(false);
            try {
                for (int index = edits.size() - 1; index >= 0; index--) {
                    TextEdit edit = edits.get(index);
                    document.replace(edit.span().offset(), edit.span().length(), edit.replacement());
                }
            } catch (BadLocationException impossible) {
                throw new ExecutionException("An edit lies outside the text", impossible);
            } finally {
                target.setRedraw(true);
                target.endCompoundChange();
            }
        }
        return null;
    }
}
