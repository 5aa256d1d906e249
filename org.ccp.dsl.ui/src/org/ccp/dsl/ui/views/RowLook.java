package org.ccp.dsl.ui.views;

import java.util.Objects;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ui.Icons;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Paints tree items with their icons, fonts and notes. Direct effects are bold, and derived ones italic. */
final class RowLook {
    /** Faint on a light and on a dark background. */
    private static final Color STALE = new Color(140, 140, 140);

    private static final int NOTE_GAP = 12;
    private static final int ICON_GAP = 4;
    private static final int FAINT = 180;
    private static final String ROW = "row";
    private static final String LOOK = "look";
    private static final String CLIPPED = "clipped";
    /** Native trees choke on longer lines. Copying gives the whole text. */
    private static final int LONGEST_TEXT = 1000;

    private final Tree tree;
    private final TreeColumn column;
    private int widest;

    /**
     * Everything that is set on the native item. Setting it is slow and most edits change little, so it is set only
     * when this record differs.
     */
    private record Look(String text, RowKind kind, Row.Origin origin, boolean stale) {}

    RowLook(Tree tree) {
        this.tree = tree;
        // We set the width of a column ourselves. Without a column, SWT would fill every item below an open one to find
        // the width.
        column = new TreeColumn(tree, SWT.NONE);
        tree.addListener(SWT.Resize, event -> fitColumn());
        tree.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
        tree.addListener(SWT.PaintItem, this::paint);
        tree.addListener(SWT.MouseMove, this::updateToolTip);
        tree.addListener(SWT.MouseWheel, event -> tree.setToolTipText(null));
        tree.addListener(SWT.MenuDetect, event -> tree.setToolTipText(null));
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
            case ACTION, GENERAL -> Icons.ACTION.image();
            case INSTANCE -> Icons.INSTANCE.image();
            case HEADING, WHY, REMARK -> null;
            case RANGE -> shared(ISharedImages.IMG_OBJ_FOLDER);
            case PRECONDITION, CONDITION -> Icons.PRECONDITION.image();
            case ADD -> (derived ? Icons.DERIVED_ADD : Icons.ADD).image();
            case DELETE -> (derived ? Icons.DERIVED_DELETE : Icons.DELETE).image();
            case CONDITIONAL -> (derived ? Icons.DERIVED_CONDITIONAL : Icons.CONDITIONAL).image();
            case INDETERMINATE -> Icons.INDETERMINATE.image();
            case AXIOM -> Icons.AXIOM.image();
            case STATE -> Icons.STATE_VIEW.image();
            case EFFECT -> Icons.EFFECT.image();
            case RULE -> Icons.RULE.image();
            case DEFINITION -> Icons.COMPLEX.image();
            case FACTS -> Icons.FACTS.image();
            case FLUENT -> Icons.PRIMITIVE.image();
            case DONE -> Icons.DONE.image();
            case PENDING -> Icons.PENDING.image();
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

    private void paint(Event event) {
        TreeItem item = (TreeItem) event.item;
        if (!(item.getData(ROW) instanceof Row row && item.getData(LOOK) instanceof Look look)) {
            return;
        }
        GC gc = event.gc;
        int alpha = gc.getAlpha();
        Rectangle slot = item.getImageBounds(0);
        int x = slot.x;
        Image icon = item.getImage();
        if (icon != null) {
            gc.setAlpha(look.stale() ? FAINT : alpha);
            gc.drawImage(icon, x, event.y + (event.height - icon.getBounds().height) / 2);
            x += icon.getBounds().width + ICON_GAP;
        }
        gc.setAlpha(alpha);
        String text = item.getText();
        int labelEnd = Math.min(row.label().length(), text.length());
        x = draw(event, text.substring(0, labelEnd), item.getFont(), x);
        x = draw(event, text.substring(labelEnd), tree.getFont(), x);
        gc.setAlpha(look.stale() ? alpha : FAINT);
        x = draw(event, row.note(), tree.getFont(), x + NOTE_GAP);
        gc.setAlpha(alpha);
        item.setData(CLIPPED, x > tree.getClientArea().width);
        widenTo(tree.getHorizontalBar().getSelection() + x + NOTE_GAP);
    }

    /** Returns where the text ends. */
    private static int draw(Event event, String text, Font font, int x) {
        event.gc.setFont(font);
        Point size = event.gc.stringExtent(text);
        event.gc.drawString(text, x, event.y + (event.height - size.y) / 2, true);
        return x + size.x;
    }

    private void widenTo(int end) {
        if (end > widest) {
            widest = end;
            tree.getDisplay().asyncExec(this::fitColumn);
        }
    }

    /** Shows a line that does not fit the view in full, as a tool tip. */
    private void updateToolTip(Event event) {
        TreeItem item = tree.getItem(new Point(event.x, event.y));
        String tip = item == null || !Boolean.TRUE.equals(item.getData(CLIPPED))
                ? null
                : (item.getText() + "\n" + noteOf(item)).strip().replace("&", "&&");
        if (!Objects.equals(tip, tree.getToolTipText())) {
            tree.setToolTipText(tip);
        }
    }
}
