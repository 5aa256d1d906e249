package org.ccp.dsl.ui.builder;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.ccp.dsl.formats.pddl.SharedDomains;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;

/** Brings one source's markers and outputs up to date. */
final class SourceBuilder {
    private static final long MEGABYTE = 1_000_000;

    private final ProjectLayout layout;
    private final OutputFolder outputs;
    private final int maxMegabytes;
    private final Cancellation cancellation;
    private final SharedDomains sharedDomains = new SharedDomains();

    SourceBuilder(ProjectLayout layout, OutputFolder outputs, int maxMegabytes, Cancellation cancellation) {
        this.maxMegabytes = maxMegabytes;
        this.layout = layout;
        this.outputs = outputs;
        this.cancellation = cancellation;
    }

    /** Whatever goes wrong becomes a marker on the source, so the other sources are still built. */
    void build(IFile source) throws CoreException {
        // The old markers stay until there are new ones, since the build may be interrupted.
        boolean markersAreCurrent = false;
        try {
            String text = WorkspaceFiles.read(source);
            if (text.isBlank()) {
                // Every new file is empty at first, so this is not reported as an error.
                ProblemMarkers.clear(source);
                ProblemMarkers.add(source, IMarker.SEVERITY_INFO, "Nothing is generated from this file: it is empty");
                return;
            }
            Analysis analysis = LiveDomain.awaitSolved(text, cancellation)
                    .filter(SourceBuilder::hasAllInstances)
                    .orElseGet(() -> analyze(source, text));
            ProblemMarkers.show(source, analysis);
            markersAreCurrent = true;
            if (!analysis.hasErrors()) {
                generateAll(source, analysis);
            }
        } catch (CancellationException | OperationCanceledException cancelled) {
            throw cancelled;
        } catch (CoreException | IOException | LimitException failure) {
            fail(source, markersAreCurrent, "Cannot build this file: " + failure.getMessage());
        } catch (RuntimeException | StackOverflowError fault) {
            ILog.of(SourceBuilder.class).error("Internal fault while building " + source.getFullPath(), fault);
            fail(source, markersAreCurrent, "Internal fault, please report it: " + fault);
        }
    }

    /** Work that an editor has put off could not be cancelled from the build. */
    private static boolean hasAllInstances(Analysis analysis) {
        return analysis.compilation().stream()
                .flatMap(compilation -> compilation.actions().stream())
                .noneMatch(CompiledAction::isDeferred);
    }

    private static void fail(IFile source, boolean markersAreCurrent, String message) throws CoreException {
        if (!markersAreCurrent) {
            ProblemMarkers.clear(source);
        }
        ProblemMarkers.add(source, IMarker.SEVERITY_ERROR, message);
    }

    private Analysis analyze(IFile source, String text) {
        Analysis linked = Analyzer.standalone()
                .link(text, new TextOrigin(WorkspaceFiles.pathOf(source), WorkspaceFiles::savedText), cancellation);
        boolean general = formatsFor(linked.files()).stream()
                .allMatch(format -> format.purpose(layout.options()) == Purpose.GENERAL_OPERATORS);
        return Analyzer.standalone()
                .analyze(linked.resource(), general ? Purpose.GENERAL_OPERATORS : Purpose.INSTANCES, cancellation);
    }

    /** A problem file gets its PDDL problems, whatever the formats are, and not another copy of its domain's outputs. */
    private List<OutputFormat> formatsFor(FileSet files) {
        return files.domainFile().isPresent() ? List.of(OutputFormat.PDDL) : layout.formats();
    }

    private void generateAll(IFile source, Analysis analysis) throws CoreException, IOException {
        List<OutputFormat> formats = formatsFor(analysis.files());
        outputs.deleteIf(output ->
                formats.stream().noneMatch(format -> format.extension().equals(output.getFileExtension()))
                        && layout.sourceOf(output).equals(Optional.of(source)));
        Set<OutputWarning> marked = new HashSet<>();
        for (OutputFormat format : formats) {
            generate(source, analysis, format, marked);
        }
    }

    /** Several formats may give the same warning, so those in {@code marked} get no second marker. */
    private void generate(IFile source, Analysis analysis, OutputFormat format, Set<OutputWarning> marked)
            throws CoreException, IOException {
        IFile output = layout.outputOf(source, format);
        String baseName = source.getFullPath().removeFileExtension().lastSegment();
        List<OutputWarning> warnings = new ArrayList<>();
        GeneratorRequest request = GeneratorRequest.everything(baseName)
                .withOptions(layout.options())
                .withWarnings(warnings::add);
        try {
            if (format.leastSize(analysis) > maxMegabytes * MEGABYTE) {
                throw new BoundedStream.TooLargeException();
            }
            if (format == OutputFormat.PDDL) {
                PddlExport export = new PddlExport(analysis, request, cancellation);
                if (sharesDomain(analysis, export, request, output, warnings)) {
                    outputs.deleteIf(output::equals);
                } else {
                    write(source, output, export::writeDomain);
                }
                generateProblems(source, analysis, export);
            } else {
                write(source, output, out -> format.write(analysis, request, out, cancellation));
            }
            for (OutputWarning warning : warnings) {
                if (marked.add(warning)) {
                    ProblemMarkers.add(source, analysis, warning.diagnosticIn(analysis));
                }
            }
        } catch (RefusalException refusal) {
            ProblemMarkers.add(source, analysis, refusal.diagnosticIn(analysis));
        } catch (BoundedStream.TooLargeException tooLarge) {
            giveUp(source, analysis, output);
            if (format == OutputFormat.PDDL) {
                outputs.deleteIf(problem -> layout.problemIn(problem, source).isPresent());
            }
        }
    }

    /** Whether the domain of an included file serves. Its warnings are then left to that file. */
    private boolean sharesDomain(
            Analysis analysis,
            PddlExport export,
            GeneratorRequest request,
            IFile output,
            List<OutputWarning> warnings) {
        Optional<OutputWarning> mismatch = sharedDomains.mismatch(
                analysis, export, request, "use " + output.getProjectRelativePath(), cancellation);
        boolean shares = analysis.files().domainFile().isPresent() && mismatch.isEmpty();
        if (shares) {
            warnings.clear();
        }
        mismatch.ifPresent(warnings::add);
        return shares;
    }

    /** Reports that an output would be too large. The old output is deleted, since it would look up to date. */
    private void giveUp(IFile source, Analysis analysis, IFile output) throws CoreException, IOException {
        outputs.deleteIf(output::equals);
        String message =
                output.getProjectRelativePath() + " is not generated, as it would be larger than " + maxMegabytes
                        + " MB. Use fewer objects, or change the bound or the formats under Project > Properties > CCP.";
        ProblemMarkers.add(
                source, analysis, new OutputWarning(Code.OUTPUT_TOO_LARGE, message, Span.NONE).diagnosticIn(analysis));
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
            } catch (BoundedStream.TooLargeException tooLarge) {
                giveUp(source, analysis, output);
            }
        }
    }

    /**
     * Writes an output by way of a temporary file. The output may not fit in memory, and cancelling must leave the old
     * one whole.
     */
    private void write(IFile source, IFile output, Text text) throws CoreException, IOException {
        Path temporary = Files.createTempFile("ccp", null);
        try {
            try (OutputStream file = new BoundedStream(Files.newOutputStream(temporary), maxMegabytes * MEGABYTE)) {
                Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
                text.appendTo(out);
                out.flush();
            }
            if (!outputs.write(output, temporary)) {
                warn(source, output, "was written or edited by someone else, so it is not updated. Delete or move it.");
            }
        } finally {
            Files.deleteIfExists(temporary);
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
