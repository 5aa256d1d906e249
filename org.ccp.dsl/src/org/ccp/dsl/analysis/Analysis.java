package org.ccp.dsl.analysis;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.LineIndex;
import org.ccp.dsl.diagnostics.Shortlist;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Resolver;
import org.eclipse.xtext.resource.XtextResource;

/** All that is known about one version of a text. Immutable, as long as nobody changes its model. */
public final class Analysis {
    private final XtextResource resource;
    private final Model model;
    private final SourceMap sources;
    private final Verdict verdict;

    Analysis(XtextResource resource, Model model, Verdict verdict) {
        this(resource, model, FileSet.of(model).sources(), verdict);
    }

    Analysis(XtextResource resource, Model model, SourceMap sources, Verdict verdict) {
        this.resource = resource;
        this.model = model;
        this.sources = sources;
        this.verdict = new Verdict(
                verdict.diagnostics().stream().map(this::withInclude).toList(),
                verdict.description(),
                verdict.compilation());
    }

    private Diagnostic withInclude(Diagnostic diagnostic) {
        SourceFile file = sources.fileOf(diagnostic.span());
        return file.include()
                .map(include -> new Diagnostic.Related(file.name() + " is included here", include))
                .filter(note -> !diagnostic.related().contains(note))
                .map(note -> diagnostic.withRelated(List.of(note)))
                .orElse(diagnostic);
    }

    /** The same analysis with other diagnostics, such as those that are only looked for on request. */
    public Analysis withDiagnostics(List<Diagnostic> diagnostics) {
        return new Analysis(
                resource, model, sources, new Verdict(diagnostics, verdict.description(), verdict.compilation()));
    }

    /** The text of the analysed file alone. A span may also lie in an included file: see {@link #sources}. */
    public String text() {
        return sources.own().text();
    }

    public LineIndex lines() {
        return sources.own().lines();
    }

    public SourceMap sources() {
        return sources;
    }

    public FileSet files() {
        return FileSet.of(model);
    }

    public XtextResource resource() {
        return resource;
    }

    /** The analysed file's own statements. Present for any text: a malformed statement is an {@code UnparsedStatement}. */
    public Model model() {
        return model;
    }

    public Resolver resolver() {
        return Resolver.of(model);
    }

    /** Sorted by position, those in included files last. */
    public List<Diagnostic> diagnostics() {
        return verdict.diagnostics();
    }

    /** The diagnostics that an editor of the analysed file shows, all placed in that file. */
    public List<Diagnostic> shownDiagnostics() {
        return Shortlist.of(diagnostics().stream().map(sources::shown).toList());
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
