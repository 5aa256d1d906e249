package org.ccp.dsl.ide.cli;

import org.ccp.compiler.model.Span;

/** The line on which a range starts, clipped if it is long, and the marks that go under the range. */
record Excerpt(String line, String underline) {
    private static final int MAX_BEFORE = 80;
    private static final int MAX_LENGTH = 140;
    private static final String CLIPPED = "...";

    static Excerpt of(String text, Span span) {
        int start = Math.min(span.offset(), text.length());
        int from = start;
        while (start - from < MAX_BEFORE && !startsLine(text, from)) {
            from -= Character.charCount(text.codePointBefore(from));
        }
        int to = start;
        while (to - from < MAX_LENGTH && !endsLine(text, to)) {
            to += Character.charCount(text.codePointAt(to));
        }
        String before = (startsLine(text, from) ? "" : CLIPPED) + text.substring(from, start);
        int marked = TerminalText.width(text.substring(start, Math.min(span.end(), to)));
        return new Excerpt(
                before + text.substring(start, to) + (endsLine(text, to) ? "" : CLIPPED),
                " ".repeat(TerminalText.width(before)) + "^".repeat(Math.max(1, marked)));
    }

    private static boolean startsLine(String text, int offset) {
        return offset == 0 || endsLine(text, offset - 1);
    }

    private static boolean endsLine(String text, int offset) {
        return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }
}
