package org.ccp.dsl.ui.views;

import java.util.function.Consumer;
import org.ccp.dsl.ide.tree.Notice;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;

/** Shows a view's notice. It keeps quiet about work that ends soon, so that typing makes nothing flicker. */
final class NoticeBar {
    private static final int QUIET_MILLIS = 700;
    private static final int ICON_SIZE = 16;

    private final Composite bar;
    private final Label icon;
    private final Label text;
    private final Link retry;
    private final Consumer<Boolean> onStale;
    private final Runnable showHeldBack = this::showLatest;
    private Notice latest = Notice.NO_EDITOR;

    NoticeBar(Composite parent, Runnable onRetry, Consumer<Boolean> onStale) {
        this.onStale = onStale;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().hint(ICON_SIZE, ICON_SIZE).applyTo(icon);
        text = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        retry = new Link(bar, SWT.NONE);
        retry.setText("<a>Try again</a>");
        retry.addListener(SWT.Selection, event -> onRetry.run());
        GridDataFactory.swtDefaults().applyTo(retry);
        bar.addListener(SWT.Dispose, event -> bar.getDisplay().timerExec(-1, showHeldBack));
    }

    void show(Notice notice) {
        boolean wasWorking = latest.tone() == Notice.Tone.WORKING;
        latest = notice;
        if (notice.tone() != Notice.Tone.WORKING) {
            bar.getDisplay().timerExec(-1, showHeldBack);
            showLatest();
        } else if (!wasWorking) {
            bar.getDisplay().timerExec(QUIET_MILLIS, showHeldBack);
        }
    }

    private void showLatest() {
        icon.setImage(
                switch (latest.tone()) {
                    case PLAIN -> RowLook.shared(ISharedImages.IMG_OBJS_INFO_TSK);
                    case WORKING -> RowLook.shared(ISharedImages.IMG_ELCL_SYNCED);
                    case ERROR -> RowLook.shared(ISharedImages.IMG_OBJS_ERROR_TSK);
                    case STOPPED -> RowLook.shared(ISharedImages.IMG_OBJS_WARN_TSK);
                });
        text.setText(LegacyActionTools.escapeMnemonics(latest.text()));
        retry.setVisible(latest.tone() == Notice.Tone.STOPPED);
        ((GridData) retry.getLayoutData()).exclude = !retry.getVisible();
        bar.getParent().layout(true, true);
        onStale.accept(latest.stale());
    }
}
