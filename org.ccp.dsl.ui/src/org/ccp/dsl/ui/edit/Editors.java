package org.ccp.dsl.ui.edit;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.completion.Words;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** What the commands need from the editor. */
public final class Editors {
    private Editors() {}

    public static int caret(ITextEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
    }

    /** Whether the editor still shows the document. It does not once it has been closed. */
    public static boolean shows(ITextEditor editor, IDocument document) {
        return LiveDomain.documentOf(editor).orElse(null) == document;
    }

    /** The word at an offset, which needs no analysis. */
    public static IRegion word(IDocument document, int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            String text = document.get(line.getOffset(), line.getLength());
            Span word = Words.around(text, Math.min(offset - line.getOffset(), text.length()));
            return new Region(line.getOffset() + word.offset(), word.length());
        } catch (BadLocationException pastTheEnd) {
            return new Region(offset, 0);
        }
    }

    /** Whether the text may be changed. Eclipse may first offer to make its file writable. */
    public static boolean mayEdit(ITextEditor editor) {
        return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
    }

    /** Says in the status line what a command did. */
    public static void tell(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(false, message, null);
    }

    /** Says in the status line why a command did nothing. */
    public static void complain(ITextEditor editor, String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
}
