package org.ccp.dsl.ui.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ccp.dsl.ide.hover.Hover;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;

/** Lays a hover out in a widget, with colours made from the widget's own so that they suit any theme. */
final class HoverText {
    private static final int COLUMN_GAP = 14;
    private static final int QUIET_PERCENT = 65;

    private final Hover hover;
    private final StyledText widget;
    private final Color quiet;
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Integer> rowStarts = new ArrayList<>();

    HoverText(Hover hover, StyledText widget) {
        this.hover = hover;
        this.widget = widget;
        quiet = blend(widget.getForeground(), widget.getBackground(), QUIET_PERCENT);
    }

    static Color blend(Color front, Color back, int percent) {
        return new Color(
                back.getRed() + (front.getRed() - back.getRed()) * percent / 100,
                back.getGreen() + (front.getGreen() - back.getGreen()) * percent / 100,
                back.getBlue() + (front.getBlue() - back.getBlue()) * percent / 100);
    }

    /**
     * Fills the widget, and returns the width that the rows need. The widget cannot compute that itself, since it
     * ignores tab stops when it measures.
     */
    int show() {
        append(hover.signature()).font = JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT);
        append("   " + hover.noun()).foreground = quiet;
        if (!hover.comment().isEmpty()) {
            append("\n" + hover.comment());
        }
        hover.sections().forEach(this::appendSection);
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        int column = widest(Hover.HoverRow::label, widget.getFont()) + COLUMN_GAP;
        for (int start : rowStarts) {
            int line = widget.getLineAtOffset(start);
            widget.setLineTabStops(line, 1, new int[] {column});
            widget.setLineWrapIndent(line, 1, column);
        }
        return column + widest(Hover.HoverRow::code, JFaceResources.getTextFont());
    }

    private void appendSection(Hover.Section section) {
        text.append('\n');
        if (!section.heading().isEmpty()) {
            append("\n" + section.heading()).fontStyle = section.rows().isEmpty() ? SWT.ITALIC : SWT.BOLD;
        }
        for (Hover.HoverRow row : section.rows()) {
            String label = row.label();
            for (String line : row.code().lines().toList()) {
                text.append('\n');
                if (!row.label().isEmpty()) {
                    rowStarts.add(text.length());
                    append(label + "\t").foreground = quiet;
                }
                append(line).font = JFaceResources.getTextFont();
                label = "";
            }
        }
    }

    private StyleRange append(String part) {
        StyleRange style = new StyleRange(text.length(), part.length(), null, null);
        styles.add(style);
        text.append(part);
        return style;
    }

    private int widest(Function<Hover.HoverRow, String> part, Font font) {
        GC measure = new GC(widget);
        try {
            measure.setFont(font);
            return hover.sections().stream()
                    .flatMap(section -> section.rows().stream())
                    .mapToInt(row -> measure.textExtent(part.apply(row)).x)
                    .max()
                    .orElse(0);
        } finally {
            measure.dispose();
        }
    }
}
