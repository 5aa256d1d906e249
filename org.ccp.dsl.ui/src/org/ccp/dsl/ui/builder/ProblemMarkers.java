package org.ccp.dsl.ui.builder;

import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** The entries of the Problems view. */
public final class ProblemMarkers {
    public static final String TYPE = "org.ccp.dsl.ui.problem";

    /** The attribute that holds a diagnostic's code. A problem with reading or writing a file has none. */
    public static final String CODE = "code";

    /** Eclipse refuses an attribute of more than 65,535 bytes. */
    private static final int MAX_MESSAGE_LENGTH = 10_000;

    private ProblemMarkers() {}

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(TYPE, true, IResource.DEPTH_INFINITE);
    }

    /** Replaces the file's markers. */
    static void show(IFile file, Analysis analysis) throws CoreException {
        clear(file);
        for (Diagnostic diagnostic : analysis.shownDiagnostics()) {
            add(file, analysis, diagnostic);
        }
    }

    /** Replaces the file's markers of one code, in a job, since a build may be holding the file. */
    public static void replaceLater(IFile file, Analysis analysis, Code code, List<Diagnostic> diagnostics) {
        Job job = Job.createSystem("Marking " + file.getName(), (ICoreRunnable) monitor -> {
            for (IMarker marker : file.findMarkers(TYPE, true, IResource.DEPTH_ZERO)) {
                if (code.id().equals(marker.getAttribute(CODE))) {
                    marker.delete();
                }
            }
            for (Diagnostic diagnostic : diagnostics) {
                add(file, analysis, diagnostic);
            }
        });
        job.setRule(file);
        job.schedule();
    }

    static void add(IFile file, Analysis analysis, Diagnostic found) throws CoreException {
        Diagnostic diagnostic = analysis.sources().shown(found);
        Span span = diagnostic.span();
        file.createMarker(
                TYPE,
                Map.of(
                        IMarker.SEVERITY,
                        severity(diagnostic),
                        IMarker.MESSAGE,
                        clipped(diagnostic.message()),
                        IMarker.CHAR_START,
                        span.offset(),
                        IMarker.CHAR_END,
                        span.end(),
                        IMarker.LINE_NUMBER,
                        analysis.lines().line(span.offset()),
                        CODE,
                        diagnostic.code().id()));
    }

    /** Adds a problem that concerns the file as a whole. */
    static void add(IFile file, int severity, String message) throws CoreException {
        file.createMarker(TYPE, Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, clipped(message)));
    }

    private static int severity(Diagnostic diagnostic) {
        return switch (diagnostic.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        };
    }

    private static String clipped(String message) {
        return message.length() <= MAX_MESSAGE_LENGTH ? message : message.substring(0, MAX_MESSAGE_LENGTH) + "...";
    }
}
