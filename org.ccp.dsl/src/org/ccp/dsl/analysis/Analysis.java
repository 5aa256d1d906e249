package org.ccp.dsl.analysis;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.resource.XtextResource;

/** All that is known about one version of a text. Immutable, as long as nobody changes its model. */
public final class Analysis {
    private final XtextResource resource;
    private final Model model;
    private final String text;
    private final LineIndex lines;
    private final Verdict verdict;

    Analysis(XtextResource resource, Model model, Verdict verdict) {
        this(resource, model, Sources.document(model), verdict);
    }

    Analysis(XtextResource resource, Model model, String text, Verdict verdict) {
        this.resource = resource;
        this.model = model;
        this.verdict = verdict;
        this.text = text;
        lines = new LineIndex(text);
    }

    public String text() {
        return text;
    }

    public LineIndex lines() {
        return lines;
    }

    public XtextResource resource() {
        return resource;
    }

    /** Present for any text: a malformed statement is an {@code UnparsedStatement}. */
    public Model model() {
        return model;
    }

    public Resolver resolver() {
        return Resolver.of(model);
    }

    /** Sorted by position. */
    public List<Diagnostic> diagnostics() {
        return verdict.diagnostics();
    }

    public boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /**
     * Whether there is an error outside the {@code Problem} statements. Errors inside them do not affect the operators.
     */
    public boolean hasDomainErrors() {
        return new ErrorReach(model, diagnostics()).reachesDomain();
    }

    /**
     * The compiler's input. It is empty if the checks before the solver found an error, unless that error is within a
     * {@code Problem}. Then only that problem is left out.
     */
    public Optional<Description> description() {
        return verdict.description();
    }

    /** Present whenever the solver ran to its end, even if it found errors. */
    public Optional<Compilation> compilation() {
        return verdict.compilation();
    }
}
