package org.ccp.dsl.ide.completion;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.syntax.Names;

/** Finds the bounds of a name that may be half typed, and so may end in a hyphen. */
public final class Words {
    private Words() {}

    /** The word that the offset is in or next to; of length 0 if there is none. */
    public static Span around(String text, int offset) {
        int start = start(text, offset);
        return new Span(start, end(text, offset) - start);
    }

    static int start(String text, int offset) {
        int start = offset;
        while (isNamePartBefore(text, start) || text.startsWith("-", start - 1) && isNamePartBefore(text, start - 1)) {
            start = text.offsetByCodePoints(start, -1);
        }
        return start;
    }

    static int end(String text, int offset) {
        int end = offset;
        while (isNamePartAt(text, end)
                || text.startsWith("-", end) && isNamePartBefore(text, end) && isNamePartAt(text, end + 1)) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static boolean isNamePartBefore(String text, int offset) {
        return offset > 0 && Names.isNamePart(text.codePointBefore(offset));
    }

    private static boolean isNamePartAt(String text, int offset) {
        return offset < text.length() && Names.isNamePart(text.codePointAt(offset));
    }
}
