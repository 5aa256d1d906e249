package org.ccp.dsl.ui.views;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** A line above a view's rows, with an icon, a message and a link that may help. */
final class MessageBar {
    private static final int COLUMNS = 3;
    private static final int ICON_SIZE = 16;

    private final Composite bar;
    private final Label icon;
    private final Label text;
    private final Link link;

    MessageBar(Composite parent, String linkText, Runnable onLink) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(6, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().hint(ICON_SIZE, ICON_SIZE).applyTo(icon);
        text = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        link = new Link(bar, SWT.NONE);
        link.setText("<a>" + linkText + "</a>");
        link.addListener(SWT.Selection, event -> onLink.run());
        GridDataFactory.swtDefaults().applyTo(link);
    }

    Composite control() {
        return bar;
    }

    ProgressBar addProgress() {
        ProgressBar progress = new ProgressBar(bar, SWT.INDETERMINATE);
        GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(progress);
        return progress;
    }

    /** @param image the name of one of the workbench's shared images */
    void show(String image, String message, boolean withLink) {
        icon.setImage(RowLook.shared(image));
        text.setText(LegacyActionTools.escapeMnemonics(message));
        reveal(link, withLink);
        reveal(bar, true);
        bar.getParent().layout(true, true);
    }

    /** Hides the bar, so that it takes no room. */
    void hide() {
        if (bar.getVisible()) {
            reveal(bar, false);
            bar.getParent().layout(true, true);
        }
    }

    static void reveal(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
    }
}
