package org.ccp.dsl.ide.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.source.TextOrigin;

/** A front end that does the scheduled work when a test says so. Its file may include one open text. */
final class ScriptedHost implements LiveHost {
    static final String INCLUDED = "included.ccp";

    private final Path file;
    private final Path includedFile;
    private final LiveAnalysis live;
    private final AtomicLong solverPolls = new AtomicLong();
    private volatile String included = "";
    private Consumer<Cancellation> scheduled;

    ScriptedHost(Path folder) {
        file = folder.resolve("edited.ccp");
        includedFile = TextOrigin.identity(folder.resolve(INCLUDED));
        live = new LiveAnalysis("", this);
    }

    void edit(String own, String includedText) {
        included = includedText;
        live.otherFileChanged(includedFile);
        live.edit(own);
    }

    /** Works on the present text, but cancels once the solver has asked so often whether to go on. */
    LiveState work(long mostPolls) {
        live.awaitChecked(Cancellation.NEVER);
        live.start();
        solverPolls.set(0);
        scheduled.accept(() -> solverPolls.incrementAndGet() > mostPolls);
        return live.state();
    }

    Analysis finish() {
        return work(Long.MAX_VALUE).current().orElseThrow();
    }

    /** A measure of the solver's work on the last text that does not depend on the machine. */
    long solverPolls() {
        return solverPolls.get();
    }

    @Override
    public TextOrigin origin() {
        return new TextOrigin(
                Optional.of(file), other -> Optional.of(included).filter(text -> other.equals(includedFile)));
    }

    @Override
    public Runnable schedule(Duration delay, Consumer<Cancellation> work) {
        scheduled = work;
        return () -> {};
    }

    @Override
    public Duration budget() {
        return Duration.ofDays(1);
    }

    @Override
    public void stateChanged() {
        // The tests read the state when the work has ended.
    }

    @Override
    public void reportFault(Throwable fault) {
        throw new AssertionError(fault);
    }
}
