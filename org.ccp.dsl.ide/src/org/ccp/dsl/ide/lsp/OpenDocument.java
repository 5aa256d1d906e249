package org.ccp.dsl.ide.lsp;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.live.LiveAnalysis;
import org.ccp.dsl.ide.live.LiveHost;
import org.ccp.dsl.ide.live.LiveState;
import org.ccp.dsl.ide.suggest.ForgottenEffects;
import org.ccp.dsl.source.TextOrigin;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.services.LanguageClient;

/** A text that the client edits. It keeps its analysis, and the client's diagnostics, up to date. */
final class OpenDocument implements LiveHost {
    /**
     * How long to wait for the solver before publishing diagnostics without it. It usually finishes sooner, so its
     * diagnostics do not vanish and come back at each edit.
     */
    private static final long INTERIM_DELAY_MILLIS = 500;

    private static final long POLL_MILLIS = 10;

    /** One thread, so diagnostics are sent in order. */
    private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor();

    private static final ExecutorService ANALYSES = Executors.newCachedThreadPool();

    private final LanguageClient client;
    private final Duration budget;
    private final LiveAnalysis live;
    private final ClientFiles files;
    private final Optional<Path> path;
    private final Optional<Path> identity;

    /** Other documents read it without the lock, since they may hold their own. */
    private volatile Revision revision;

    private boolean closed;

    OpenDocument(Revision revision, LanguageClient client, ClientFiles files, Duration budget) {
        this.files = files;
        path = ClientFiles.pathOf(revision.uri());
        identity = path.map(TextOrigin::identity);
        this.revision = revision;
        this.client = client;
        this.budget = budget;
        live = new LiveAnalysis(revision.text(), this);
    }

    void start() {
        live.start();
    }

    void show(ForgottenEffects found) {
        found.showIn(live);
    }

    Optional<Path> identity() {
        return identity;
    }

    synchronized void otherFileChanged(Path file) {
        if (!closed) {
            live.otherFileChanged(file);
        }
    }

    @Override
    public TextOrigin origin() {
        return new TextOrigin(path, files::textOf);
    }

    Revision revision() {
        return revision;
    }

    /** Whether the document is open and has not been changed since the revision. */
    synchronized boolean isAt(Revision asked) {
        return !closed && revision == asked;
    }

    synchronized void change(int version, List<TextDocumentContentChangeEvent> changes) {
        for (TextDocumentContentChangeEvent change : changes) {
            revision = revision.changed(version, change);
        }
        LiveState before = live.state();
        live.edit(revision.text());
        if (live.state() == before) {
            // The text is the same, but a client may have dropped the diagnostics of the old version.
            stateChanged();
        }
    }

    synchronized void close() {
        closed = true;
        live.stop();
        PublishDiagnosticsParams none = new PublishDiagnosticsParams(revision.uri(), List.of());
        TIMER.execute(() -> client.publishDiagnostics(none));
    }

    /** Waits for an analysis of the present text, which need not include the solver's results. */
    Analysis checked(Cancellation cancellation) {
        return live.awaitChecked(cancellation);
    }

    /** The analysis once the solver has finished, or has been stopped. */
    Analysis settled(Cancellation cancellation) {
        try {
            while (live.state().status() == LiveState.Status.WORKING) {
                cancellation.check();
                Thread.sleep(POLL_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return checked(cancellation);
    }

    @Override
    public Runnable schedule(Duration delay, Consumer<Cancellation> work) {
        Future<?> waiting = TIMER.schedule(
                () -> ANALYSES.execute(() -> work.accept(Cancellation.NEVER)), delay.toMillis(), TimeUnit.MILLISECONDS);
        return () -> waiting.cancel(false);
    }

    @Override
    public Duration budget() {
        return budget;
    }

    @Override
    public void stateChanged() {
        LiveState state = live.state();
        if (state.status() != LiveState.Status.WORKING) {
            TIMER.execute(() -> publish(state));
        } else if (state.matchesText()) {
            TIMER.schedule(() -> publish(state), INTERIM_DELAY_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void reportFault(Throwable fault) {
        MessageParams message = new MessageParams(MessageType.Error, Throwables.getStackTraceAsString(fault));
        TIMER.execute(() -> client.logMessage(message));
    }

    private void publish(LiveState state) {
        revisionIn(state)
                .ifPresent(
                        present -> client.publishDiagnostics(DiagnosticAdapter.report(present, state, files, budget)));
    }

    private synchronized Optional<Revision> revisionIn(LiveState state) {
        return closed || live.state() != state ? Optional.empty() : Optional.of(revision);
    }
}
