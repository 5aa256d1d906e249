package org.ccp.dsl.ui.views;

import java.util.function.Consumer;
import org.ccp.dsl.ide.tree.Notice;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;

/** Shows a view's notice. It keeps quiet about work that ends soon, so that typing makes nothing flicker. */
final class NoticeBar {
    private static final int QUIET_MILLIS = 700;

    private final MessageBar bar;
    private final Consumer<Boolean> onStale;
    private final Runnable showHeldBack = this::showLatest;
    private Notice latest = Notice.NO_EDITOR;

    NoticeBar(Composite parent, Runnable onRetry, Consumer<Boolean> onStale) {
        this.onStale = onStale;
        bar = new MessageBar(parent, "Try again", onRetry);
        bar.control().addListener(SWT.Dispose, event -> Display.getCurrent().timerExec(-1, showHeldBack));
    }

    void show(Notice notice) {
        boolean wasWorking = latest.tone() == Notice.Tone.WORKING;
        latest = notice;
        if (notice.tone() != Notice.Tone.WORKING) {
            Display.getCurrent().timerExec(-1, showHeldBack);
            showLatest();
        } else if (!wasWorking) {
            Display.getCurrent().timerExec(QUIET_MILLIS, showHeldBack);
        }
    }

    private void showLatest() {
        String image =
                switch (latest.tone()) {
                    case PLAIN -> ISharedImages.IMG_OBJS_INFO_TSK;
                    case WORKING -> ISharedImages.IMG_ELCL_SYNCED;
                    case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                    case STOPPED -> ISharedImages.IMG_OBJS_WARN_TSK;
                };
        bar.show(image, latest.text(), latest.tone() == Notice.Tone.STOPPED);
        onStale.accept(latest.stale());
    }
}
