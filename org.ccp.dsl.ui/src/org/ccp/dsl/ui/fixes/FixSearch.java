package org.ccp.dsl.ui.fixes;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ui.live.LiveDomain;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Finds fixes off the UI thread. When called from the UI thread, it shows progress meanwhile and lets the user
 * cancel.
 */
final class FixSearch {
    private FixSearch() {}

    static List<FixProposal> run(IDocument document, Function<Analysis, List<Diagnostic>> chooser) {
        return run(document, (analysis, cancellation) -> chooser.apply(analysis));
    }

    /** The chooser may search for diagnostics that the analysis does not have. */
    static List<FixProposal> run(IDocument document, BiFunction<Analysis, Cancellation, List<Diagnostic>> chooser) {
        LiveDomain domain = LiveDomain.of(document);
        String text = document.get();
        if (Display.getCurrent() == null) {
            return search(domain, text, chooser, Thread.currentThread()::isInterrupted);
        }
        List<FixProposal> found = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask("Trying quick fixes", -1);
                found.addAll(search(domain, text, chooser, monitor::isCanceled));
            });
        } catch (InvocationTargetException fault) {
            ILog.of(FixSearch.class).error("Internal fault while looking for quick fixes", fault.getCause());
        } catch (InterruptedException cancelled) {
            return List.of();
        }
        return found;
    }

    private static List<FixProposal> search(
            LiveDomain domain,
            String text,
            BiFunction<Analysis, Cancellation, List<Diagnostic>> chooser,
            Cancellation cancellation) {
        try {
            Analysis analysis = domain.solve(text, cancellation);
            return chooser.apply(analysis, cancellation).stream()
                    .flatMap(diagnostic -> QuickFixes.of(analysis, diagnostic, cancellation).stream())
                    .distinct()
                    .map(fix -> new FixProposal(fix, text))
                    .toList();
        } catch (CancellationException cancelled) {
            return List.of();
        }
    }
}
