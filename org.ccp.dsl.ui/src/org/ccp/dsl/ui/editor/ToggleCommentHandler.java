package org.ccp.dsl.ui.editor;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.edit.LineComments;
import org.ccp.dsl.ui.edit.DocumentEdits;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.AbstractTextEditor;

/** Comments the selected lines out or back in, as one step to undo. */
public final class ToggleCommentHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof AbstractTextEditor editor
                && editor.validateEditorInputState()
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
            IDocument document = LiveDomain.documentOf(editor).orElseThrow();
            Span range = new Span(selection.getOffset(), selection.getLength());
            IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
            target.setRedraw(false);
            try {
                DocumentEdits.apply(document, LineComments.toggle(document.get(), range));
            } finally {
                target.setRedraw(true);
            }
        }
        return null;
    }
}
