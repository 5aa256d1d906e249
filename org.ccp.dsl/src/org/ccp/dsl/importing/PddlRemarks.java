package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The comments of a PDDL file. Each is handed out once, as a line of {@code .ccp}. */
final class PddlRemarks {
    /** Matches a comment on the same line, and the comment lines right below if a blank line or a ')' comes next. */
    private static final Pattern TRAILING =
            Pattern.compile("\\h*+(?:;[^\\r\\n]*+)?+(?:(?:(?>\\R)\\h*+;[^\\r\\n]*+)++(?=(?>\\R)\\h*+(?:\\R|\\))))?");

    private final String text;
    private final NavigableMap<Integer, String> lines = new TreeMap<>();

    PddlRemarks(String text) {
        this.text = text;
    }

    void add(int offset, String comment) {
        String words = comment.replaceFirst("^;+", "").stripTrailing();
        lines.put(offset, words.isEmpty() || Character.isWhitespace(words.charAt(0)) ? "%" + words : "% " + words);
    }

    /** Takes the comments that belong to one of several forms: those above it, in it, and after it on its last line. */
    List<String> take(Sexp previous, Sexp form) {
        return take(end(previous), end(form));
    }

    /** Takes the comments between two offsets, without the empty ones at either end. */
    List<String> take(int from, int to) {
        Map<Integer, String> range = lines.subMap(from, Math.max(from, to));
        List<String> taken =
                new ArrayList<>(range.values().stream().dropWhile("%"::equals).toList());
        range.clear();
        while (!taken.isEmpty() && "%".equals(taken.get(taken.size() - 1))) {
            taken.remove(taken.size() - 1);
        }
        return taken;
    }

    List<String> takeRest() {
        return take(0, text.length());
    }

    /** The end of a form with the comments that follow it closely and that lead up to no other form. */
    private int end(Sexp form) {
        Matcher after = TRAILING.matcher(text).region(form.span().end(), text.length());
        return after.lookingAt() ? after.end() : form.span().end();
    }
}
