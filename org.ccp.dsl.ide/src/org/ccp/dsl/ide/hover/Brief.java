package org.ccp.dsl.ide.hover;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.dsl.diagnostics.Limits;

/** Keeps texts and lists short enough for a pop-up. */
final class Brief {
    static final int ITEMS = 8;

    private static final int CHARACTERS = 400;

    private Brief() {}

    static String text(String text) {
        return text.codePointCount(0, text.length()) <= CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, CHARACTERS)) + "\u2026";
    }

    static String list(Collection<?> items) {
        return list(items, String::valueOf, ", ", ITEMS);
    }

    static <T> String list(Collection<T> items, Function<T, String> show, String separator, int most) {
        String shown = text(items.stream().limit(most).map(show).collect(Collectors.joining(separator)));
        return items.size() <= most
                ? shown
                : shown + separator + "\u2026 " + Limits.format(items.size() - most) + " more";
    }
}
