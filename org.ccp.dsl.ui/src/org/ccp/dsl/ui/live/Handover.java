package org.ccp.dsl.ui.live;

import java.util.concurrent.Executor;
import org.eclipse.swt.widgets.Display;

/** Brings the outcome of background work to the UI thread, unless later work has replaced it. Use it from there. */
public final class Handover {
    private final Display display = Display.getCurrent();
    private Object awaited;

    /** Gives up on earlier work. The new work passes its outcome to the executor, once and from any thread. */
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
