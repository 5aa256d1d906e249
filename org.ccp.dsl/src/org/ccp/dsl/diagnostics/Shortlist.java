package org.ccp.dsl.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Limits the diagnostics that an editor is given. A large file can have hundreds of thousands, which would freeze
 * the editor.
 */
public final class Shortlist {
    public static final int DIAGNOSTICS = 1000;
    public static final int NOTES = 50;

    private Shortlist() {}

    /**
     * Returns the diagnostics to show, in the order of the text. If there are too many, the least severe are dropped
     * first, and a note on the last one that is kept says how many are missing.
     */
    public static List<Diagnostic> of(List<Diagnostic> all) {
        List<Diagnostic> kept = all.stream()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .limit(DIAGNOSTICS)
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()))
                .map(Shortlist::withFewNotes)
                .collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > DIAGNOSTICS) {
            Diagnostic last = kept.remove(DIAGNOSTICS - 1);
            String note =
                    Limits.format(all.size() - DIAGNOSTICS) + " more diagnostics are not shown; 'ccp check' lists all";
            kept.add(last.withRelated(note, last.span()));
        }
        return kept;
    }

    private static Diagnostic withFewNotes(Diagnostic found) {
        List<Diagnostic.Related> notes = found.related();
        if (notes.size() <= NOTES) {
            return found;
        }
        return new Diagnostic(
                        found.code(),
                        found.message(),
                        found.span(),
                        found.subject(),
                        found.detail(),
                        notes.subList(0, NOTES - 1))
                .withRelated(
                        "and " + Limits.format(notes.size() - NOTES + 1) + " more places, from here on",
                        notes.get(NOTES - 1).span());
    }
}
