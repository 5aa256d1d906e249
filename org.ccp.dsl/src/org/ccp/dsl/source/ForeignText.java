package org.ccp.dsl.source;

import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises text that is no domain at all, where syntax errors would only hide the cause. */
public final class ForeignText {
    private static final Pattern PDDL = Pattern.compile(
            "(?:[\\s\\h\\uFEFF]|;[^\\r\\n]*+)*+\\(\\s*+(?:define|in-package)\\b", Pattern.CASE_INSENSITIVE);

    private ForeignText() {}

    /** Says what the text is instead of a domain, in words that follow "it is". Empty if it may be a domain. */
    public static Optional<String> identify(String text) {
        if (isBinary(text)) {
            return Optional.of("binary data, or text that was read in the wrong encoding");
        }
        return PDDL.matcher(text).lookingAt()
                ? Optional.of("PDDL, not a domain in the .ccp language; 'ccp import' converts it")
                : Optional.empty();
    }

    /** A few stray control characters do not make a text binary, since the parser can point at them more precisely. */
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
