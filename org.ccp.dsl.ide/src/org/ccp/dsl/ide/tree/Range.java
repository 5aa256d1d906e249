package org.ccp.dsl.ide.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ccp.compiler.control.Cancellation;

/** A part of a list that is too long to show at once: native trees are slow with many children under one item. */
record Range(int start, List<Row> rows) implements Row {
    static final int MOST_SIBLINGS = 200;
    private static final int STEP = 100;

    /** The rows themselves if they are few, and otherwise ranges of them. */
    static List<Row> split(List<Row> rows, int start) {
        if (rows.size() <= MOST_SIBLINGS) {
            return rows;
        }
        if (rows.get(0).kind() == RowKind.GENERAL) {
            List<Row> all = new ArrayList<>(rows.subList(0, 1));
            all.addAll(split(rows.subList(1, rows.size()), start));
            return all;
        }
        int size = STEP;
        while (rows.size() > (long) size * MOST_SIBLINGS) {
            size *= STEP;
        }
        List<Row> ranges = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += size) {
            ranges.add(new Range(start + from, rows.subList(from, Math.min(rows.size(), from + size))));
        }
        return ranges;
    }

    @Override
    public RowKind kind() {
        return RowKind.RANGE;
    }

    @Override
    public String label() {
        return rows.get(0).label() + " \u2026 " + rows.get(rows.size() - 1).label();
    }

    @Override
    public String key() {
        return "#" + start + (rows.size() > STEP ? "+" : "");
    }

    @Override
    public String note() {
        return String.format(Locale.ROOT, "%,d to %,d", start + 1, start + rows.size());
    }

    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public boolean startsOpen() {
        return start == 0;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return split(rows, start);
    }
}
