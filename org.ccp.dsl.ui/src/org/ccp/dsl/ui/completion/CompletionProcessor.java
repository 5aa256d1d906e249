package org.ccp.dsl.ui.completion;

import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ui.live.AnalysisAccess;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/**
 * Completion in the editor. The Generic Editor calls it off the UI thread, and uses it instead of its own word
 * completion.
 */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return AnalysisAccess.forPopup(viewer.getDocument())
                .filter(analysis -> offset <= analysis.text().length())
                .map(analysis -> proposals(analysis, offset))
                .orElse(new ICompletionProposal[0]);
    }

    private static ICompletionProposal[] proposals(Analysis analysis, int offset) {
        Completions completions = Completions.at(analysis, offset);
        Hovers hovers = new Hovers(analysis);
        return completions.proposals().stream()
                .map(proposal ->
                        new EditorProposal(proposal, completions.typed().offset(), hovers))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
