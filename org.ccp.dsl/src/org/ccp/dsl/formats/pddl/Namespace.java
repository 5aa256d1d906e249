package org.ccp.dsl.formats.pddl;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out legal PDDL names that differ even when case is ignored. */
final class Namespace {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    /**
     * The keywords of PDDL, and the words that the plan validator VAL never reads as a name, even after a question
     * mark.
     */
    private static final Set<String> RESERVED = Set.of(("after always always-within and assign at-most-once decrease"
                    + " define domain duration either exists forall hold-after hold-during imply increase is-violated"
                    + " maximize minimize name not number object or preference problem scale-down scale-up sometime"
                    + " sometime-after sometime-before supply-demand total-time when within")
            .split(" "));

    private final Set<String> taken = new HashSet<>();

    Namespace copy() {
        Namespace copy = new Namespace();
        copy.taken.addAll(taken);
        return copy;
    }

    /** Reserves the name unchanged. Returns false if it is illegal or already taken. */
    boolean keep(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return NAME.matcher(name).matches() && !RESERVED.contains(key) && taken.add(key);
    }

    /**
     * Reserves and returns the name, or the nearest one that is legal and free. A name that does not start with a
     * letter gets the prefix.
     */
    String take(String name, String prefix) {
        String letters = ascii(name);
        String stem = NAME.matcher(letters).matches() ? letters : prefix + letters;
        String candidate = stem;
        for (int number = 2; !keep(candidate); number++) {
            candidate = stem + "-" + number;
        }
        return candidate;
    }

    /** Drops accents, and spells the letters and digits of other scripts by their code points. */
    private static String ascii(String name) {
        String plain = ACCENTS.matcher(Normalizer.normalize(name.replace("\u00df", "ss"), Normalizer.Form.NFKD))
                .replaceAll("");
        return plain.codePoints().mapToObj(Namespace::ascii).collect(Collectors.joining());
    }

    private static String ascii(int character) {
        if (!Character.isLetterOrDigit(character)) {
            return character == '_' ? "_" : "-";
        }
        return character < 128 ? Character.toString(character) : "u" + Integer.toHexString(character);
    }
}
