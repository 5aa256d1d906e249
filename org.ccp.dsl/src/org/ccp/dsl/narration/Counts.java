package org.ccp.dsl.narration;

import java.util.Locale;

/** Numbers with their nouns. */
public final class Counts {
    private Counts() {}

    public static String of(Number count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count.longValue() == 1 ? "" : "s");
    }
}
