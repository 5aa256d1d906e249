package org.ccp.dsl.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The diagnostics that an editor is given. It would freeze on the hundreds of thousands that a large file can have. */
public final class Shortlist {
    public static final int DIAGNOSTICS = 1000;
    public static final int NOTES = 50;

    private Shortlist() {}

    /** In the order of the text. The mildest are left out first, and the last that stays says how many. */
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
