package org.ccp.dsl.ui.fixes;

import org.ccp.dsl.ide.fixes.Fix;
import org.ccp.dsl.ui.Icons;
import org.ccp.dsl.ui.edit.DocumentEdits;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** A fix, with the text that it was computed for. */
record FixProposal(Fix fix, String text) implements ICompletionProposal {
    boolean fits(IDocument document) {
        return document.get().equals(text);
    }

    @Override
    public void apply(IDocument document) {
        if (fits(document)) {
            DocumentEdits.apply(document, fix.edits());
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(Math.min(fix.caret(), document.getLength()), 0);
    }

    @Override
    public String getAdditionalProposalInfo() {
        // Eclipse reads this as HTML.
        return fix.preview(text).replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
    }

    @Override
    public String getDisplayString() {
        return fix.title();
    }

    @Override
    public Image getImage() {
        return Icons.FIX.image();
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
