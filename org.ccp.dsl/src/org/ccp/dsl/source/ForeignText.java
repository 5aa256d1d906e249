package org.ccp.dsl.source;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises text that is no domain at all, where syntax errors would only hide the cause. */
public final class ForeignText {
    private static final Pattern PDDL = Pattern.compile(
            "(?:[\\s\\h\\uFEFF]|;[^\\r\\n]*+)*+\\(\\s*+(?:define|in-package)\\b", Pattern.CASE_INSENSITIVE);

    private ForeignText() {}

    /** What the text is instead, as the end of a sentence that starts "it is". */
    public static Optional<String> identify(String text) {
        if (isBinary(text)) {
            return Optional.of("binary data, or text that was read in the wrong encoding");
        }
        return PDDL.matcher(text).lookingAt()
                ? Optional.of("PDDL, not a domain in the .ccp language")
                : Optional.empty();
    }

    /** A stray control character is left for the parser to point at. */
    static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == 0) {
                return true;
            }
            if (next < ' ' && !Character.isWhitespace(next)) {
                controls++;
            }
        }
        return controls > 2 + text.length() / 20;
    }
}
