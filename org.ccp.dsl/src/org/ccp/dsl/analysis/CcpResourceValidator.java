package org.ccp.dsl.analysis;

import com.google.inject.Inject;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Serves the checker's diagnostics to Xtext's own clients, such as its language server. */
public class CcpResourceValidator implements IResourceValidator {

    private final OperationCanceledManager cancellations;

    @Inject
    public CcpResourceValidator(OperationCanceledManager cancellations) {

        this.cancellations = cancellations;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        if (resource.getContents().isEmpty() || !(resource.getContents().get(0) instanceof Model model)) {
            return List.of();
        }
        Cancellation cancellation = indicator == null ? Cancellation.NEVER : indicator::isCanceled;
        try {
            Verdict verdict = mode.shouldCheck(CheckType.NORMAL)
                    ? Checker.of(model).solve(Purpose.INSTANCES, cancellation)
                    : Checker.of(model).check(cancellation);
            LineIndex lines = new LineIndex(Sources.document(model));
            return verdict.diagnostics().stream()
                    .map(diagnostic -> issue(diagnostic, lines))
                    .toList();
        } catch (CancellationException cancelled) {
            // Xtext's clients know a cancellation only by Xtext's own error.
            cancellations.checkCanceled(indicator);
            throw cancelled;
        }
    }

    /** Xtext counts columns in UTF-16 units. */
    private static Issue issue(Diagnostic diagnostic, LineIndex lines) {
        Span span = diagnostic.span();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setCode(diagnostic.code().id());
        issue.setMessage(diagnostic.message());
        issue.setSeverity(org.eclipse.xtext.diagnostics.Severity.valueOf(
                diagnostic.severity().name()));
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(diagnostic.code() == Code.SYNTAX);
        issue.setUriToProblem(EcoreUtil.getURI(diagnostic.subject()));
        issue.setOffset(span.offset());
        issue.setLength(span.length());
        issue.setLineNumber(lines.line(span.offset()));
        issue.setColumn(column(span.offset(), lines));
        issue.setLineNumberEnd(lines.line(span.end()));
        issue.setColumnEnd(column(span.end(), lines));
        return issue;
    }

    private static int column(int offset, LineIndex lines) {
        int line = lines.line(offset);
        return offset - (line == 1 ? 0 : lines.lineStart(line)) + 1;
    }
}
