package org.ccp.dsl.ide.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.ccp.compiler.control.Cancellation;

/** One line on a terminal that says how far a long run has got. It is erased when the run ends. */
final class ProgressLine implements Cancellation, AutoCloseable {
    private static final Duration QUIET = Duration.ofMillis(1500);
    private static final Duration REFRESH = Duration.ofMillis(200);

    private final Console console;
    private final String activity;
    private final Cancellation limit;
    private final long start = System.nanoTime();
    private Timer timer;
    private volatile int percent = -1;
    private int shownLength;
    private boolean closed;

    ProgressLine(Console console, String activity, Cancellation limit) {
        this.limit = limit;
        this.console = console;
        this.activity = activity;
    }

    /**
     * Starts a line that appears by itself after a short while. It never appears if standard error is not a terminal.
     */
    static ProgressLine start(Console console, String activity, Cancellation limit) {
        ProgressLine line = new ProgressLine(console, activity, limit);
        if (console.isTerminal()) {
            line.timer = new Timer("ccp progress", true);
            line.timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            line.draw();
                        }
                    },
                    QUIET.toMillis(),
                    REFRESH.toMillis());
        }
        return line;
    }

    @Override
    public boolean isRequested() {
        return limit.isRequested();
    }

    @Override
    public void reportProgress(long done, long total) {
        percent = total > 0 ? (int) (100 * done / total) : -1;
    }

    synchronized void draw() {
        if (!closed) {
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            replace(String.format(Locale.ROOT, "%s: %s%d s", activity, percent < 0 ? "" : percent + "%, ", seconds));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (shownLength > 0) {
            replace("");
        }
    }

    /** Overwrites the old text with spaces. That works on every terminal, whereas escape sequences do not. */
    private void replace(String text) {
        console.err().print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())) + "\r");
        shownLength = text.length();
    }
}
