package org.ccp.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Prints a Markdown table row by row, as its figures come in. */
final class Table {
    private Table() {}

    static void start(String... headings) {
        System.out.println();
        row(headings);
        System.out.println("|" + String.join("", Collections.nCopies(headings.length, "---|")));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String verdict(boolean met) {
        return met ? "met" : "MISSED";
    }

    static double median(List<Double> samples) {
        return samples.stream().sorted().toList().get(samples.size() / 2);
    }
}
