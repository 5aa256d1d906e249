package org.ccp.dsl.ui.fixes;

import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ui.problems.ProblemAnnotation;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;

/** Offers quick fixes on Ctrl+1. They are computed for the text in the editor, saved or not. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int offset = context.getOffset();
        return FixSearch.run(context.getSourceViewer().getDocument(), found -> QuickFixes.near(found, offset))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof ProblemAnnotation problem
                && !problem.isInIncludedFile()
                && QuickFixes.mayExist(problem.diagnostic().code());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
