package org.ccp.dsl.drawing;

/** The colours of a picture, for a light and for a dark background. */
public enum Ink {
    TEXT(0x1f2328, 0xeef1f4),
    FAINT_TEXT(0x59636e, 0xaab2bb),
    PAPER(0xffffff, 0x2f2f2f),
    ACTION(0xfdf0c8, 0x54451c),
    ACTION_BORDER(0xc08a12, 0xe0b64e),
    FLUENT(0xe2eefc, 0x223f5e),
    FLUENT_BORDER(0x4a86c8, 0x6eb4ff),
    DEFINED(0xefe7fa, 0x43335e),
    DEFINED_BORDER(0x8d62c9, 0xc8a0ff),
    STATIC(0xf0f1f2, 0x41464b),
    STATIC_BORDER(0x848d97, 0x9aa3ad),
    MAKES_TRUE(0x2a8a4a, 0x5fc27e),
    MAKES_FALSE(0x57606a, 0xb4bcc5),
    CYCLE(0x1f6fc5, 0x58a6ff),
    OPEN_CYCLE(0xd1242f, 0xff6259);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour as {@code 0xRRGGBB}. */
    public int rgb(boolean onDark) {
        return onDark ? dark : light;
    }
}
