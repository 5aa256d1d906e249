package org.ccp.dsl.ui.live;

import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;

/**
 * Brings the outcome of background work to the UI thread, unless later work has replaced it. Call its methods on
 * the UI thread.
 */
public final class Handover {
    private final Display display = Display.getCurrent();
    private Object awaited;

    /**
     * Starts waiting for new work, and ignores any earlier work from now on. The new work must pass its outcome to the
     * returned executor once, from any thread.
     */
    public Executor expect() {
        Object own = new Object();
        awaited = own;
        return outcome -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (awaited == own) {
                        awaited = null;
                        outcome.run();
                    }
                });
            }
        };
    }

    public boolean isPending() {
        return awaited != null;
    }

    public void cancel() {
        awaited = null;
    }
}
