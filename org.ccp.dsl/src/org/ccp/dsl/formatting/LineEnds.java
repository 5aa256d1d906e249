package org.ccp.dsl.formatting;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds line ends of any platform. */
final class LineEnds {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private LineEnds() {}

    static boolean occurIn(String text) {
        return lastLineStart(text) > 0;
    }

    static int lastLineStart(String text) {
        return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    }

    /** The first {@code count} line ends of the text, joined together without the text between them. */
    static String first(int count, String text) {
        return LINE_END.matcher(text)
                .results()
                .limit(count)
                .map(MatchResult::group)
                .collect(Collectors.joining());
    }
}
