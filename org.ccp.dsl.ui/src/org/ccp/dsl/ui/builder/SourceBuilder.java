package org.ccp.dsl.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.generator.GeneratorRequest;
import org.ccp.dsl.generator.OutputFormat;
import org.ccp.dsl.generator.OutputWarning;
import org.ccp.dsl.generator.PddlExport;
import org.ccp.dsl.generator.RefusalException;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;

/** Brings one source's markers and outputs up to date. */
final class SourceBuilder {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final ProjectLayout layout;
    private final OutputFolder outputs;
    private final Cancellation cancellation;

    SourceBuilder(ProjectLayout layout, OutputFolder outputs, Cancellation cancellation) {
        this.layout = layout;
        this.outputs = outputs;
        this.cancellation = cancellation;
    }

    /** Whatever goes wrong becomes a marker on the source, so the other sources are still built. */
    void build(IFile source) throws CoreException {
        ProblemMarkers.clear(source);
        try {
            String text = read(source);
            if (text.isBlank()) {
                // Every new file starts so, which is no mistake.
                ProblemMarkers.add(source, IMarker.SEVERITY_INFO, "Nothing is generated from this file: it is empty");
                return;
            }
            Analysis analysis = LiveDomain.awaitSolved(text, cancellation)
                    .orElseGet(() -> Analyzer.standalone().analyze(text, purpose(), cancellation));
            ProblemMarkers.show(source, analysis);
            if (!analysis.hasErrors()) {
                for (OutputFormat format : layout.formats()) {
                    generate(source, analysis, format);
                }
            }
        } catch (CancellationException | OperationCanceledException cancelled) {
            throw cancelled;
        } catch (CoreException | IOException | LimitException failure) {
            ProblemMarkers.add(source, IMarker.SEVERITY_ERROR, "Cannot build this file: " + failure.getMessage());
        } catch (RuntimeException | StackOverflowError fault) {
            ILog.of(SourceBuilder.class).error("Internal fault while building " + source.getFullPath(), fault);
            ProblemMarkers.add(source, IMarker.SEVERITY_ERROR, "Internal fault, please report it: " + fault);
        }
    }

    private Purpose purpose() {
        boolean general = layout.formats().stream()
                .allMatch(format -> format.purpose(layout.options()) == Purpose.GENERAL_OPERATORS);
        return general ? Purpose.GENERAL_OPERATORS : Purpose.INSTANCES;
    }

    /** The text as an editor shows it, so that the markers' offsets fit. An encoding set on the file itself wins. */
    private static String read(IFile source) throws CoreException, IOException {
        try (InputStream in = source.getContents(true)) {
            String chosen = source.getCharset(false);
            if (chosen == null) {
                return SourceText.read(in).text();
            }
            String text = new String(in.readNBytes(SourceText.MAX_BYTES), chosen);
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        }
    }

    private void generate(IFile source, Analysis analysis, OutputFormat format) throws CoreException, IOException {
        IFile output = layout.outputOf(source, format);
        String baseName = source.getFullPath().removeFileExtension().lastSegment();
        List<OutputWarning> warnings = new ArrayList<>();
        GeneratorRequest request = GeneratorRequest.everything(baseName)
                .withOptions(layout.options())
                .withWarnings(warnings::add);
        try {
            if (format == OutputFormat.PDDL) {
                PddlExport export = new PddlExport(analysis, request, cancellation);
                write(source, output, export::writeDomain);
                generateProblems(source, analysis, export);
            } else {
                write(source, output, out -> format.write(analysis, request, out, cancellation));
            }
            for (OutputWarning warning : warnings) {
                ProblemMarkers.add(source, analysis, warning.diagnosticIn(analysis));
            }
        } catch (RefusalException refusal) {
            ProblemMarkers.add(source, analysis, refusal.diagnosticIn(analysis));
        }
    }

    private void generateProblems(IFile source, Analysis analysis, PddlExport export)
            throws CoreException, IOException {
        List<Problem> problems = analysis.description().orElseThrow().statements(Problem.class);
        List<String> names = problems.stream().map(export::nameOf).toList();
        outputs.deleteIf(output -> layout.problemIn(output, source)
                .filter(name -> !names.contains(name))
                .isPresent());
        for (Problem problem : problems) {
            IFile output = layout.problemOf(source, export.nameOf(problem));
            try {
                if (layout.problemIn(output, source).isPresent()) {
                    write(source, output, out -> export.writeProblem(problem, out));
                } else {
                    warn(source, output, "is the output of another file. Rename that file or the problem.");
                }
            } catch (RefusalException refusal) {
                ProblemMarkers.add(source, analysis, refusal.diagnosticIn(analysis));
            }
        }
    }

    /** Goes through a temporary file: an output may not fit in memory, and cancelling must leave the old one whole. */
    private void write(IFile source, IFile output, Text text) throws CoreException, IOException {
        Path draft = Files.createTempFile("ccp", null);
        try {
            try (Writer out = Files.newBufferedWriter(draft)) {
                text.appendTo(out);
            }
            if (!outputs.write(output, draft)) {
                warn(source, output, "was written or edited by someone else, so it is not updated. Delete or move it.");
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void warn(IFile source, IFile output, String predicate) throws CoreException {
        ProblemMarkers.add(source, IMarker.SEVERITY_WARNING, output.getProjectRelativePath() + " " + predicate);
    }

    @FunctionalInterface
    private interface Text {
        void appendTo(Appendable out) throws IOException;
    }
}
