package org.ccp.dsl.ui.live;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ide.live.LiveAnalysis;
import org.ccp.dsl.ide.live.LiveHost;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.suggest.ForgottenEffects;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** The one analysis of a document, which the editor, the views and the builder share. */
public final class LiveDomain {
    private static final String CONTENT_TYPE = "org.ccp.dsl.ui.domain";

    /**
     * Both keys and values are weak. A live domain is kept alive by its document, on which it is a listener, and is
     * collected with it.
     */
    private static final Map<IDocument, Reference<LiveDomain>> DOMAINS = new WeakHashMap<>();

    private final ListenerList<Consumer<LiveState>> listeners = new ListenerList<>();
    private final AtomicBoolean deliveryPending = new AtomicBoolean();
    private final LiveAnalysis analysis;

    private final IDocument document;
    private final Optional<Path> path;
    private final Optional<Path> identity;

    static {
        IncludeWatcher.install(LiveDomain::fileChanged);
    }

    private LiveDomain(IDocument document) {
        this.document = document;
        path = WorkspaceFiles.pathOf(document);
        identity = path.map(TextOrigin::identity);
        analysis = new LiveAnalysis(document.get(), new Host());
        // A prenotified listener is called before the ordinary ones, so none of them can mistake the old analysis for a
        // current one.
        document.addPrenotifiedDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {
                // Nothing to do yet: the analysis stays valid until the text has changed.
            }

            @Override
            public void documentChanged(DocumentEvent event) {
                analysis.edit(document.get());
                identity.ifPresent(LiveDomain::fileChanged);
            }
        });
    }

    public static LiveDomain of(IDocument document) {
        synchronized (DOMAINS) {
            Reference<LiveDomain> known = DOMAINS.get(document);
            LiveDomain domain = known == null ? null : known.get();
            if (domain == null) {
                domain = new LiveDomain(document);
                DOMAINS.put(document, new WeakReference<>(domain));
                domain.restart();
            }
            return domain;
        }
    }

    /** The document of a text editor on a domain; empty for any other part, and for null. */
    public static Optional<IDocument> documentOf(IWorkbenchPart part) {
        if (!(part instanceof ITextEditor editor)
                || editor.getEditorInput() == null
                || editor.getDocumentProvider() == null) {
            return Optional.empty();
        }
        IContentType domain = Platform.getContentTypeManager().getContentType(CONTENT_TYPE);
        return domain.isAssociatedWith(editor.getEditorInput().getName())
                ? Optional.ofNullable(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
                : Optional.empty();
    }

    /**
     * The complete analysis of a text that includes no file, if some document holds just that text. Never call it on the
     * UI thread.
     */
    public static Optional<Analysis> awaitSolved(String text, Cancellation cancellation) {
        return all().stream()
                .filter(domain -> domain.analysis.text().equals(text)
                        && domain.awaitChecked(cancellation)
                                .files()
                                .dependencies()
                                .isEmpty())
                .flatMap(domain -> domain.analysis.awaitSolved(text, cancellation).stream())
                .findFirst();
    }

    /** The complete analysis of a text that this document has or had. Never call it on the UI thread. */
    public Analysis solve(String text, Cancellation cancellation) {
        return analysis.awaitSolved(text, cancellation)
                .orElseGet(() -> Analyzer.standalone().analyze(text, origin(), Purpose.DIAGNOSTICS, cancellation));
    }

    /** Looks for forgotten effects, and shows them until the next edit. Never call it on the UI thread. */
    public ForgottenEffects findForgottenEffects(String text, Cancellation cancellation) {
        ForgottenEffects found =
                ForgottenEffects.in(solve(text, cancellation), WorkspaceFiles.neighbourhood(), cancellation);
        found.showIn(analysis);
        return found;
    }

    private TextOrigin origin() {
        return new TextOrigin(path, LiveDomain::textOf);
    }

    /** The text of a file's editor, or else its saved text. */
    static Optional<String> textOf(Path file) {
        return open().filter(domain -> domain.identity.equals(Optional.of(file)))
                .findFirst()
                .map(domain -> domain.analysis.text())
                .or(() -> WorkspaceFiles.savedText(file));
    }

    static Set<Path> openFiles() {
        return open().flatMap(domain -> domain.identity.stream()).collect(Collectors.toSet());
    }

    /** A document outlives its editor until it is collected. */
    private static Stream<LiveDomain> open() {
        return all().stream()
                .filter(domain -> WorkspaceFiles.pathOf(domain.document).isPresent());
    }

    private static void fileChanged(Path file) {
        open().forEach(domain -> domain.analysis.otherFileChanged(file));
    }

    /** Restarts the analyses that ran out of time. Call it when the time budget has changed. */
    public static void restartThoseOutOfTime() {
        all().stream()
                .filter(domain ->
                        !domain.listeners.isEmpty() && domain.state().status() == LiveState.Status.OUT_OF_TIME)
                .forEach(LiveDomain::restart);
    }

    private static List<LiveDomain> all() {
        synchronized (DOMAINS) {
            return DOMAINS.values().stream()
                    .map(Reference::get)
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    /**
     * Adds a listener, which is told of later states on the UI thread. If several states follow in quick succession, it
     * may get only the last.
     */
    public void addListener(Consumer<LiveState> listener) {
        boolean resumes = listeners.isEmpty() && state().status() == LiveState.Status.CANCELLED;
        listeners.add(listener);
        if (resumes) {
            restart();
        }
    }

    /** Work stops when the last listener has gone. */
    public void removeListener(Consumer<LiveState> listener) {
        listeners.remove(listener);
        if (listeners.isEmpty()) {
            analysis.stop();
        }
    }

    public LiveState state() {
        return analysis.state();
    }

    /** The analysis of the present text, if there is one yet. Does not wait. */
    public Optional<Analysis> current() {
        return state().current();
    }

    /**
     * The analysis of the present text, without waiting for a pause in the typing or for the solver. Never call it on
     * the UI thread.
     */
    public Analysis awaitChecked(Cancellation cancellation) {
        return analysis.awaitChecked(cancellation);
    }

    /** Takes up work that was cancelled or ran out of time. */
    public void restart() {
        analysis.start();
    }

    private void deliver() {
        deliveryPending.set(false);
        for (Consumer<LiveState> listener : listeners) {
            SafeRunner.run(() -> listener.accept(state()));
        }
    }

    private final class Host implements LiveHost {
        @Override
        public Runnable schedule(Duration delay, Consumer<Cancellation> work) {
            Job job = new AnalysisJob(work);
            job.schedule(delay.toMillis());
            return job::cancel;
        }

        @Override
        public TextOrigin origin() {
            return LiveDomain.this.origin();
        }

        @Override
        public Duration budget() {
            return TimeBudget.get();
        }

        @Override
        public void stateChanged() {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed() && deliveryPending.compareAndSet(false, true)) {
                display.asyncExec(LiveDomain.this::deliver);
            }
        }

        @Override
        public void reportFault(Throwable fault) {
            ILog.of(LiveDomain.class).error("Internal fault while analyzing an edited domain", fault);
        }
    }
}
