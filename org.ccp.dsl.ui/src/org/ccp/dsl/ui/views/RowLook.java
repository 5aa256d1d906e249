package org.ccp.dsl.ui.views;

import java.util.Objects;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ui.Icons;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Gives tree items their icons, fonts and notes. Direct effects are bold, and derived ones italic. */
final class RowLook {
    /** Faint on a light and on a dark background. */
    private static final Color STALE = new Color(140, 140, 140);

    private static final int NOTE_GAP = 12;
    private static final int NOTE_ALPHA = 150;
    private static final String ROW = "row";
    private static final String LOOK = "look";
    /** Native trees choke on longer lines. Copying gives the whole text. */
    private static final int LONGEST_TEXT = 1000;

    private final Tree tree;
    private final TreeColumn column;
    private int widest;

    /** All that is passed to the native item. That is slow, and most edits change little of it. */
    private record Look(String text, RowKind kind, Row.Origin origin, boolean stale) {}

    RowLook(Tree tree) {
        this.tree = tree;
        // Without a column, SWT finds the width by filling every item below an open one.
        column = new TreeColumn(tree, SWT.NONE);
        tree.addListener(SWT.Resize, event -> fitColumn());
        tree.addListener(SWT.PaintItem, this::paintNote);
        tree.addListener(SWT.MouseMove, this::updateToolTip);
    }

    static Image shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(name);
    }

    void apply(TreeItem item, Row row, boolean stale) {
        String text = row.text();
        Look look = new Look(text, row.kind(), row.origin(), stale);
        item.setData(ROW, row);
        if (look.equals(item.getData(LOOK))) {
            return;
        }
        item.setData(LOOK, look);
        item.setText(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "\u2026" : text);
        item.setImage(icon(row));
        item.setForeground(stale ? STALE : null);
        item.setFont(
                switch (row.origin()) {
                    case NONE -> null;
                    case DIRECT -> JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
                    case DERIVED -> JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
                });
    }

    private static Image icon(Row row) {
        boolean derived = row.origin() == Row.Origin.DERIVED;
        return switch (row.kind()) {
            case ACTION -> Icons.ACTION.image();
            case INSTANCE -> Icons.INSTANCE.image();
            case HEADING -> null;
            case RANGE -> shared(ISharedImages.IMG_OBJ_FOLDER);
            case PRECONDITION, CONDITION -> Icons.PRECONDITION.image();
            case ADD -> (derived ? Icons.DERIVED_ADD : Icons.ADD).image();
            case DELETE -> (derived ? Icons.DERIVED_DELETE : Icons.DELETE).image();
            case CONDITIONAL -> (derived ? Icons.DERIVED_CONDITIONAL : Icons.CONDITIONAL).image();
            case INDETERMINATE -> Icons.INDETERMINATE.image();
            case AXIOM -> Icons.AXIOM.image();
            case WARNING -> shared(ISharedImages.IMG_OBJS_WARN_TSK);
            case ERROR -> shared(ISharedImages.IMG_OBJS_ERROR_TSK);
        };
    }

    private static String noteOf(TreeItem item) {
        return item.getData(ROW) instanceof Row row ? row.note() : "";
    }

    void forgetWidth() {
        widest = 0;
        fitColumn();
    }

    private void fitColumn() {
        if (!tree.isDisposed()) {
            column.setWidth(Math.max(widest, tree.getClientArea().width));
        }
    }

    private void paintNote(Event event) {
        TreeItem item = (TreeItem) event.item;
        String note = noteOf(item);
        GC gc = event.gc;
        gc.setFont(item.getFont());
        int x = item.getTextBounds(0).x + gc.stringExtent(item.getText()).x + NOTE_GAP;
        gc.setFont(tree.getFont());
        Point size = gc.stringExtent(note);
        int alpha = gc.getAlpha();
        gc.setAlpha(NOTE_ALPHA);
        gc.drawString(note, x, event.y + (event.height - size.y) / 2, true);
        gc.setAlpha(alpha);

        int end = tree.getHorizontalBar().getSelection() + x + size.x + NOTE_GAP;
        if (end > widest) {
            widest = end;
            tree.getDisplay().asyncExec(this::fitColumn);
        }
    }

    /** The view is often narrower than its lines. */
    private void updateToolTip(Event event) {
        TreeItem item = tree.getItem(new Point(event.x, event.y));
        String tip = item == null
                ? null
                : (item.getText() + "\n" + noteOf(item)).strip().replace("&", "&&");
        if (!Objects.equals(tip, tree.getToolTipText())) {
            tree.setToolTipText(tip);
        }
    }
}
