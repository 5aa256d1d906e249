package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shrinks a set that passes a test, until leaving out any member would fail the test (Junker's QuickXplain). */
final class Cores {
    private Cores() {}

    /** The test must hold for all the items, and for any superset of a set that it holds for. Keeps their order. */
    static <T> List<T> minimal(List<T> items, Predicate<List<T>> enough) {
        return needed(List.of(), true, items, enough);
    }

    private static <T> List<T> needed(List<T> given, boolean grown, List<T> items, Predicate<List<T>> enough) {
        if (items.isEmpty() || grown && enough.test(given)) {
            return List.of();
        }
        if (items.size() == 1) {
            return items;
        }
        List<T> first = items.subList(0, items.size() / 2);
        List<T> ofSecond = needed(joined(given, first), true, items.subList(first.size(), items.size()), enough);
        return joined(needed(joined(given, ofSecond), !ofSecond.isEmpty(), first, enough), ofSecond);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
