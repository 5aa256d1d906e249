package org.ccp.dsl.ui.editor;

import java.util.List;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ui.edit.DocumentEdits;
import org.ccp.dsl.ui.edit.Editors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats in the background, and applies the edits as one undo step unless the text has changed meanwhile. */
final class FormatJob extends Job {
    /** More edits than this are merged into a single one, since each edit notifies every listener of the document. */
    private static final int MAX_SEPARATE_EDITS = 1000;

    private final Display display = Display.getCurrent();
    private final ITextEditor editor;
    private final IDocument document;
    private final String text;

    FormatJob(ITextEditor editor, IDocument document) {
        super("Formatting " + editor.getTitle());
        this.editor = editor;
        this.document = document;
        text = document.get();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Formatting formatting = Formatting.of(text);
        List<TextEdit> edits = formatting.edits().size() > MAX_SEPARATE_EDITS
                ? List.of(new TextEdit(new Span(0, text.length()), TextEdit.apply(text, formatting.edits())))
                : formatting.edits();
        if (monitor.isCanceled() || display.isDisposed()) {
            return Status.CANCEL_STATUS;
        }
        display.asyncExec(() -> finish(formatting, edits));
        return Status.OK_STATUS;
    }

    private void finish(Formatting formatting, List<TextEdit> edits) {
        if (!Editors.shows(editor, document) || !edits.isEmpty() && !Editors.mayEdit(editor)) {
            return;
        }
        if (!document.get().equals(text)) {
            Editors.tell(editor, "Not formatted, since the text changed meanwhile.");
            return;
        }
        if (!edits.isEmpty()) {
            apply(formatting, edits);
        }
        if (formatting.malformed() > 0) {
            Editors.tell(editor, "Statements with syntax errors were left as they are.");
        }
    }

    private void apply(Formatting formatting, List<TextEdit> edits) {
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        Point selection = viewer.getSelectedRange();
        int top = formatting.moved(viewer.getTopIndexStartOffset());
        DocumentEdits.apply(document, edits);
        int start = formatting.moved(selection.x);
        viewer.setSelectedRange(start, formatting.moved(selection.x + selection.y) - start);
        viewer.setTopIndex(document.computeNumberOfLines(document.get().substring(0, top)));
    }
}
