package org.ccp.dsl.drawing;

/** One line of text, in the middle of a box. */
public record Lettering(String text, Box box, Ink ink) {
    public static final int FONT_SIZE = 13;

    /** About how wide a text is in a sans-serif font. The estimate errs on the wide side. */
    public static double width(String text) {
        return FONT_SIZE * text.codePoints().mapToDouble(Lettering::share).sum();
    }

    private static double share(int letter) {
        if ("fijlrtI (),.-'".indexOf(letter) >= 0) {
            return 0.34;
        }
        if ("mwMW".indexOf(letter) >= 0 || Character.isIdeographic(letter) || letter >= 0x3000) {
            return 1;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.58;
    }
}
