package org.ccp.dsl.ide.tree;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words that must all occur, each in an instance's name or in one line of it. Case and spaces in atoms do not count. */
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

    /** The words that the text lacks. */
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
