package org.ccp.dsl.analysis;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.reuse.KeptResults;
import org.ccp.dsl.CcpStandaloneSetup;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.scoping.EagerLinker;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.PrecheckedParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;

/**
 * The way from text to diagnostics and operators. Thread-safe. Bad input gives diagnostics and never an exception; a
 * cancelled call throws {@link java.util.concurrent.CancellationException}.
 */
@Singleton
public class Analyzer {
    private static final URI UNSAVED = URI.createURI("unsaved.ccp");

    private final Provider<XtextResource> resources;

    @Inject
    public Analyzer(Provider<XtextResource> resources) {
        this.resources = resources;
    }

    /** The shared analyzer, for callers that have no injector. */
    public static Analyzer standalone() {
        return Standalone.ANALYZER;
    }

    public Analysis analyze(String text, Cancellation cancellation) {
        return analyze(text, Purpose.INSTANCES, cancellation);
    }

    public Analysis analyze(String text, Purpose purpose, Cancellation cancellation) {
        return analyze(text, TextOrigin.NONE, purpose, cancellation);
    }

    public Analysis analyze(String text, TextOrigin origin, Purpose purpose, Cancellation cancellation) {
        return analyze(parse(text, origin, cancellation), purpose, cancellation);
    }

    /** Analyzes a loaded resource. The work is done once for each version of its text. */
    public Analysis analyze(XtextResource resource, Cancellation cancellation) {
        return analyze(resource, Purpose.DIAGNOSTICS, cancellation);
    }

    public Analysis analyze(XtextResource resource, Purpose purpose, Cancellation cancellation) {
        return analyze(resource, purpose, KeptResults.NONE, cancellation);
    }

    /** Gives the same analysis, but takes over what is kept from earlier texts of the document, and adds to it. */
    public Analysis analyze(XtextResource resource, Purpose purpose, KeptResults kept, Cancellation cancellation) {
        Model model = modelOf(resource);
        return new Analysis(resource, model, Checker.of(model).solve(purpose, kept, cancellation));
    }

    public Analysis analyzeWithoutSolver(String text, Cancellation cancellation) {
        return analyzeWithoutSolver(text, TextOrigin.NONE, cancellation);
    }

    /** Stops before the solver, so the analysis has no compilation and none of the solver's diagnostics. */
    public Analysis analyzeWithoutSolver(String text, TextOrigin origin, Cancellation cancellation) {
        XtextResource resource = parse(text, origin, cancellation);
        Model model = modelOf(resource);
        return new Analysis(resource, model, Checker.of(model).check(cancellation));
    }

    /** Only parses and links, so the analysis says what the names mean but has no diagnostics. */
    public Analysis link(String text, TextOrigin origin, Cancellation cancellation) {
        XtextResource resource = parse(text, origin, cancellation);
        return new Analysis(resource, modelOf(resource), new Verdict(List.of(), Optional.empty(), Optional.empty()));
    }

    /** Stands in for an analysis that ran out of time. It has the texts and a {@code limit} error, but an empty model. */
    public Analysis abandoned(SourceMap sources, TimeOut timeOut, String reason) {
        XtextResource resource = parse("");
        Model model = modelOf(resource);
        Diagnostic limit = new Diagnostic(Code.LIMIT, reason, timeOut.span(), model).withRelated(timeOut.notes());
        return new Analysis(resource, model, sources, new Verdict(List.of(limit), Optional.empty(), Optional.empty()));
    }

    private XtextResource parse(String text, TextOrigin origin, Cancellation cancellation) {
        cancellation.check();
        return PrecheckedParser.cancellably(cancellation, () -> load(text, origin));
    }

    /** Parses and links, and checks nothing. */
    public XtextResource parse(String text) {
        return load(text, TextOrigin.NONE);
    }

    private XtextResource load(String text, TextOrigin origin) {
        XtextResource resource = resources.get();
        EagerLinker.setOrigin(resource, origin);
        resource.setURI(UNSAVED);
        String encoding = StandardCharsets.UTF_8.name();
        try {
            resource.load(new LazyStringInputStream(text, encoding), Map.of(XtextResource.OPTION_ENCODING, encoding));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return resource;
    }

    private static Model modelOf(XtextResource resource) {
        return (Model) resource.getParseResult().getRootASTElement();
    }

    /** Starts Xtext on first use. */
    private static final class Standalone {
        static final Analyzer ANALYZER =
                new CcpStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(Analyzer.class);
    }
}
