package org.ccp.compiler.control;

import java.math.BigDecimal;
import java.time.Duration;

/** Ends work once a time is up, counted from its creation, or when the caller's own cancellation says so. */
public final class Deadline implements Cancellation {
    private final long start = System.nanoTime();
    private final Duration allowed;
    private final Cancellation caller;

    public Deadline(Duration allowed, Cancellation caller) {
        this.allowed = allowed;
        this.caller = caller;
    }

    /** A time as messages give it, such as "1.5 s". */
    public static String text(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    @Override
    public boolean isRequested() {
        return Duration.ofNanos(System.nanoTime() - start).compareTo(allowed) >= 0 || caller.isRequested();
    }

    @Override
    public void reportProgress(long done, long total) {
        caller.reportProgress(done, total);
    }
}
