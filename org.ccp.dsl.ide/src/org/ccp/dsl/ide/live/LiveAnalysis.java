package org.ccp.dsl.ide.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.reuse.KeptResults;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.live.LiveState.Status;

/** Keeps one analysis up to date with a text that is being edited. Thread-safe. */
public final class LiveAnalysis {
    /**
     * How long the typing must pause before the analysis starts. It is longer than the gap between two keys of a word,
     * so half-typed names are not reported.
     */
    static final Duration PAUSE = Duration.ofMillis(250);

    private final LiveHost host;
    private final KeptResults kept = new KeptResults();
    private volatile Version version;
    private volatile Attempt run;
    private volatile LiveState state = LiveState.INITIAL;

    /** Does nothing until it is started or edited. */
    public LiveAnalysis(String text, LiveHost host) {
        this.host = host;
        version = new Version(text, host.origin(), kept);
    }

    public LiveState state() {
        return state;
    }

    /** Drops the work on the old text, and starts on the new one once the typing pauses. */
    public synchronized void edit(String text) {
        if (!version.has(text)) {
            version = new Version(text, host.origin(), kept);
            begin(state.edited(), PAUSE);
        }
    }

    public String text() {
        return version.text();
    }

    /**
     * Says that another file, or its open text, has changed, come or gone. If this text includes it, the work starts anew.
     *
     * @param file as {@code TextOrigin.identity} gives it
     */
    public synchronized void otherFileChanged(Path file) {
        if (version.includes(file)) {
            version = new Version(version.text(), host.origin(), kept);
            begin(state.edited(), PAUSE);
        }
    }

    /** Works on the present text at once, with a new time budget. Stages that are complete are not repeated. */
    public synchronized void start() {
        begin(state.with(Status.WORKING), Duration.ZERO);
    }

    /** Drops any unfinished work. */
    public synchronized void stop() {
        withdraw();
        if (state.status() == Status.WORKING) {
            publish(state.with(Status.CANCELLED));
        }
    }

    /**
     * Waits for an analysis of the present text, which need not include the solver's results. If the text is edited
     * meanwhile, waits for the analysis of the new text instead.
     */
    public Analysis awaitChecked(Cancellation cancellation) {
        while (true) {
            cancellation.check();
            Version wanted = version;
            try {
                Analysis checked = wanted.checked(() -> version != wanted || cancellation.isRequested());
                Optional<Analysis> present = offer(wanted, checked);
                if (present.isPresent()) {
                    return present.get();
                }
            } catch (CancellationException cancelled) {
                if (version == wanted) {
                    throw cancelled;
                }
            }
        }
    }

    /**
     * Waits for the complete analysis of the given text; empty if that is not the present text. Neither later edits nor
     * the time budget stop this work.
     */
    public Optional<Analysis> awaitSolved(String text, Cancellation cancellation) {
        Version wanted = version;
        if (!wanted.has(text)) {
            return Optional.empty();
        }
        Analysis solved = wanted.solved(cancellation);
        complete(wanted, solved);
        // The state's analysis may have had diagnostics added.
        return state.current()
                .filter(present -> present.model() == solved.model())
                .or(() -> Optional.of(solved));
    }

    /**
     * Shows more diagnostics until the next edit, in place of any earlier ones of their code. Nothing happens if the text has
     * changed since the analysis, which must be complete.
     */
    public synchronized void add(Analysis solved, Code code, List<Diagnostic> more) {
        if (state.current().filter(present -> present.model() == solved.model()).isPresent()) {
            publish(state.with(solved.withDiagnostics(
                    Stream.concat(solved.diagnostics().stream().filter(found -> found.code() != code), more.stream())
                            .toList())));
        }
    }

    private synchronized Optional<Analysis> offer(Version checkedVersion, Analysis checked) {
        if (version != checkedVersion) {
            return Optional.empty();
        }
        if (!state.matchesText()) {
            publish(state.with(checked));
        }
        return state.analysis();
    }

    private synchronized void complete(Version solvedVersion, Analysis solved) {
        if (version == solvedVersion && state.status() != Status.CURRENT) {
            withdraw();
            publish(state.with(solved).with(Status.CURRENT));
        }
    }

    private void begin(LiveState working, Duration delay) {
        withdraw();
        Attempt next = new Attempt(version);
        run = next;
        publish(working);
        next.withdrawal = host.schedule(delay, next::perform);
    }

    private void withdraw() {
        Attempt old = run;
        run = null;
        if (old != null) {
            old.withdrawal.run();
        }
    }

    private void publish(LiveState newState) {
        state = newState;
        host.stateChanged();
    }

    /** One attempt to analyse one version of the text. */
    private final class Attempt {
        private final Version subject;
        private Runnable withdrawal = () -> {};

        Attempt(Version subject) {
            this.subject = subject;
        }

        void perform(Cancellation user) {
            long deadline = host.nanoTime() + host.budget().toNanos();
            Cancellation cancellation = () -> run != this || user.isRequested() || host.nanoTime() - deadline > 0;
            try {
                offer(subject, subject.checked(cancellation));
                complete(subject, subject.solved(cancellation));
            } catch (CancellationException cancelled) {
                if (user.isRequested()) {
                    end(last -> last.with(Status.CANCELLED));
                } else if (run == this) {
                    TimeOut timeOut = TimeOut.of(cancelled);
                    end(last -> last.with(timeOut));
                }
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                host.reportFault(fault);
                end(last -> last.with(Status.FAILED));
            }
        }

        private void end(UnaryOperator<LiveState> ending) {
            synchronized (LiveAnalysis.this) {
                if (run == this) {
                    run = null;
                    publish(ending.apply(state));
                }
            }
        }
    }
}
