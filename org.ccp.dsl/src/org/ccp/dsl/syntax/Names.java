package org.ccp.dsl.syntax;

import java.text.Normalizer;

/** What names are made of, and when two spellings are one name. */
public final class Names {
    private static final char ASCII_END = 0x80;

    private Names() {}

    /** Whether the code point is a letter, a digit, an accent, a joiner or an underscore. */
    public static boolean isNamePart(int codePoint) {
        if (Character.isLetterOrDigit(codePoint) || codePoint == '_') {
            return true;
        }
        return switch (Character.getType(codePoint)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER -> true;
            default -> codePoint == '\u200c' || codePoint == '\u200d';
        };
    }

    /** Whether the character is a hyphen, or what typesetting makes of one. */
    static boolean isDash(char c) {
        return c == '-' || c >= '\u2010' && c <= '\u2015' || c == '\u2212';
    }

    public static boolean isNumber(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Whether arithmetic can use the name: it is written in digits, with no leading zero. */
    public static boolean isNumeral(String name) {
        return isNumber(name) && (name.length() == 1 || name.charAt(0) != '0');
    }

    /** The name that a spelling stands for: accents composed, and dashes as hyphens. */
    public static String normalize(String spelling) {
        for (int i = 0; i < spelling.length(); i++) {
            if (spelling.charAt(i) >= ASCII_END) {
                return Normalizer.normalize(withHyphens(spelling), Normalizer.Form.NFC);
            }
        }
        return spelling;
    }

    /** The text with every dash as a hyphen. Offsets stay the same. */
    static String withHyphens(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (isDash(characters[i])) {
                characters[i] = '-';
            }
        }
        return new String(characters);
    }
}
