package org.ccp.dsl.ide.suggest;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.discover.Omission;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.syntax.Sources;

/** Says what goes wrong without a delete, in the terms of a problem if a run to the fault is known. */
final class OmissionWording {
    private static final Set<String> PREPOSITIONS =
            Set.of("at", "in", "on", "inside", "under", "above", "below", "behind", "near");
    private static final int MOST_STEPS = 12;

    private OmissionWording() {}

    /** A problem's name, and steps from its initial state of which the last shows the fault. */
    record FaultyRun(String problem, List<Atom> steps) {}

    static Diagnostic of(Omission omission, Optional<FaultyRun> run, Analysis file) {
        Atom step =
                run.map(found -> found.steps().get(found.steps().size() - 1)).orElse(omission.action());
        Atom kept = (Atom) omission.at(step, omission.atom());
        String message = "after " + step + ", " + fault(omission, step, kept) + "; did you mean to delete "
                + omission.atom() + "?";
        Declaration action =
                file.resolver().declarations().find(step.symbol(), true).orElseThrow();
        Span name = Sources.nameSpan(action);
        return new Diagnostic(Code.FORGOTTEN_EFFECT, message, name, action)
                .with(new Detail.Forgotten(omission))
                .withRelated(run
                        .map(found -> new Diagnostic.Related(
                                "in the problem " + found.problem() + ", this run shows it: " + steps(found.steps()),
                                name))
                        .stream()
                        .toList());
    }

    private static String fault(Omission omission, Atom step, Atom kept) {
        if (omission.clue() instanceof Omission.BothTrue both) {
            Atom added = (Atom) omission.at(step, both.added());
            return readsAsPlace(kept)
                            && readsAsPlace(added)
                            && kept.arguments().get(0).equals(added.arguments().get(0))
                    ? kept.arguments().get(0).text() + " is both " + place(kept) + " and " + place(added)
                    : kept + " and " + added + " are both true, which no other action allows";
        }
        return kept + " is still true, though "
                + (omission.clue() instanceof Omission.Restored restored
                        ? restored.by() + " undoes this action and makes it true again"
                        : "the similar action " + ((Omission.UsedUp) omission.clue()).by() + " uses it up");
    }

    private static boolean readsAsPlace(Atom atom) {
        return atom.arguments().size() == 2
                && PREPOSITIONS.contains(atom.symbol().toLowerCase(Locale.ROOT));
    }

    private static String place(Atom atom) {
        return atom.symbol() + " " + atom.arguments().get(1).text();
    }

    private static String steps(List<Atom> steps) {
        int hidden = Math.max(0, steps.size() - MOST_STEPS);
        return (hidden == 0 ? "" : "after " + Counts.of(hidden, "step") + ", ")
                + steps.stream().skip(hidden).map(Atom::toString).collect(Collectors.joining(", "));
    }
}
