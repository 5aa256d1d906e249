package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that the user has typed to filter a view. Every word must occur, either in an instance's name or in one
 * line of the instance. Case is ignored, and so are spaces within atoms.
 */
public record Filter(List<String> words) {
    private static final Pattern AROUND_PUNCTUATION = Pattern.compile("(?<=[(,])\\s+|\\s+(?=[(),])");

    public static Filter of(String text) {
        String compact = AROUND_PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
        return new Filter(
                Stream.of(compact.split("\\s+")).filter(word -> !word.isEmpty()).toList());
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    /** A filter of only those words that do not occur in the text. */
    public Filter without(String text) {
        if (isEmpty()) {
            return this;
        }
        String compact = text.replace(", ", ",").toLowerCase(Locale.ROOT);
        return new Filter(words.stream().filter(word -> !compact.contains(word)).toList());
    }

    public boolean matches(String text) {
        return without(text).isEmpty();
    }

    public boolean matches(Row row) {
        return isEmpty() || matches(row.text());
    }
}
