package org.ccp.dsl.ui.completion;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.ide.completion.Proposal;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ui.Icons;
import org.ccp.dsl.ui.hover.HoverControl;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** A row of the completion list. */
final class EditorProposal
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension5,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int start;
    private final Hovers hovers;
    private Point selection;

    EditorProposal(Proposal proposal, int start, Hovers hovers) {
        this.proposal = proposal;
        this.start = start;
        this.hovers = hovers;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        Point selected = viewer.getSelectedRange();
        int end = Math.max(start, Math.max(offset, selected.x + selected.y));
        IDocument document = viewer.getDocument();
        Proposal.SnippetInsertion insertion = proposal.insertion(document.get(), new Span(start, end - start));
        try {
            document.replace(
                    start, insertion.replaced().length(), insertion.snippet().text());
            selection = Placeholders.enter(viewer, start, insertion.snippet());
        } catch (BadLocationException fault) {
            ILog.of(EditorProposal.class).error("Cannot insert a completion", fault);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("A proposal needs its viewer");
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            String typed = document.get(start, offset - start);
            return proposal.matches(typed) && !typed.equals(proposal.snippet().text());
        } catch (BadLocationException caretBeforeTheWord) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public StyledString getStyledDisplayString() {
        String detail = proposal.detail().isEmpty() ? "" : " - " + proposal.detail();
        return new StyledString(proposal.label()).append(detail, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        Icons icon =
                switch (proposal.sort()) {
                    case TEMPLATE -> Icons.TEMPLATE;
                    case KEYWORD -> Icons.KEYWORD;
                    case TYPE -> Icons.TYPE;
                    case PRIMITIVE -> Icons.PRIMITIVE;
                    case COMPLEX -> Icons.COMPLEX;
                    case STATIC -> Icons.STATIC;
                    case ACTION -> Icons.ACTION;
                    case OBJECT -> Icons.OBJECT;
                    case FILE -> Icons.FILE;
                    case VARIABLE -> Icons.VARIABLE;
                };
        return icon.image();
    }

    @Override
    public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        return proposal.describe(hovers).orElse(null);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return HoverControl.PLAIN;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return proposal.name();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return start;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Choosing a row changes nothing in the editor.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Choosing the row changed nothing, so there is nothing to undo.
    }
}
