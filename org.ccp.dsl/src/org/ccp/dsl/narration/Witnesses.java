package org.ccp.dsl.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;

/** Puts witnesses into words, in one clause or line by line. */
public final class Witnesses {
    private Witnesses() {}

    /**
     * Sums the witness up in one clause. The text is empty if the witness has no steps, as for an action without
     * instances.
     */
    public static String gist(Witness witness) {
        if (witness instanceof Witness.NoValue missing) {
            return missing.instance() + " needs " + missing.quantity() + ", which has no value";
        }
        if (witness instanceof Witness.NoOutcome none) {
            return start(without(none, StepLines::isCertain)) + conflict(none) + obstacles(none);
        }
        if (witness instanceof Witness.TwoOutcomes two) {
            return start(two.state()) + "it can end with " + Phrases.values(two.one()) + ", or with "
                    + Phrases.values(other(two)) + ", because " + cycle(two);
        }
        List<String> formulas = witness.steps().stream()
                .map(Steps::constraint)
                .map(Phrases::formula)
                .toList();
        return switch (formulas.size()) {
            case 0 -> "";
            case 1 -> formulas.get(0) + " cannot hold";
            default -> Phrases.list(formulas) + (formulas.size() == 2 ? " cannot both hold" : " cannot all hold");
        };
    }

    /** Describes the witness step by step. */
    public static List<Line> lines(Witness witness) {
        List<Line> lines = new ArrayList<>();
        if (witness instanceof Witness.TwoOutcomes two) {
            suppose(two.state()).ifPresent(lines::add);
            lines.add(Line.remark("in one outcome, " + Phrases.are(two.one())));
            lines.add(Line.remark("in another, " + Phrases.are(other(two))));
            lines.addAll(StepLines.of(two.steps()));
            lines.add(Line.remark("both are possible, because " + cycle(two)));
        } else if (witness instanceof Witness.NoOutcome none) {
            suppose(without(none, premise -> true)).ifPresent(lines::add);
            lines.addAll(StepLines.of(none.steps()));
            lines.add(Line.remark("so " + conflict(none)));
        } else if (witness instanceof Witness.NoValue missing) {
            lines.addAll(StepLines.of(missing.steps()));
            if (missing.steps().size() == 1) {
                lines.add(Line.remark(
                        "no Facts give values to " + missing.quantity().symbol()));
            }
        } else if (!witness.steps().isEmpty()) {
            lines.addAll(StepLines.of(witness.steps()));
            lines.add(Line.remark("no state satisfies " + (witness.steps().size() == 1 ? "this" : "all of this")));
        }
        return List.copyOf(lines);
    }

    /** The lines that rest on a statement. */
    public static List<Line> statements(Witness witness) {
        return StepLines.of(witness.steps()).stream()
                .filter(line -> line.source().isPresent())
                .toList();
    }

    /**
     * The literals of the witness's state, without those that the chosen premises already state. This avoids saying
     * them twice.
     */
    private static List<Literal> without(Witness.NoOutcome none, Predicate<Step> premises) {
        Set<Literal> told = Set.copyOf(Steps.literals(none.steps().stream()
                .filter(step -> Steps.source(step).isEmpty())
                .filter(premises)
                .toList()));
        return none.state().stream().filter(each -> !told.contains(each)).toList();
    }

    private static Optional<Line> suppose(List<Literal> state) {
        return state.isEmpty()
                ? Optional.empty()
                : Optional.of(Line.state("suppose " + Phrases.are(state) + " before the action"));
    }

    private static String start(List<Literal> state) {
        return state.isEmpty() ? "" : "if " + Phrases.are(state) + " before, ";
    }

    /** Whether the effects and rules allow an outcome, and only a constraint rules it out. */
    static boolean breaksConstraint(Witness witness) {
        return witness instanceof Witness.NoOutcome
                && witness.steps().stream().anyMatch(Step.Required.class::isInstance);
    }

    private static String conflict(Witness.NoOutcome none) {
        if (breaksConstraint(none)) {
            return "the outcome would break "
                    + Phrases.anyOf(none.steps().stream()
                            .filter(Step.Required.class::isInstance)
                            .map(Steps::constraint)
                            .map(Phrases::formula)
                            .toList());
        }
        List<Literal> after = Steps.literals(none.steps().stream()
                .filter(step -> !(step instanceof Step.Held || step instanceof Step.Required))
                .toList());
        Set<Literal> all = Set.copyOf(after);
        List<Atom> torn = atoms(
                after.stream().filter(each -> all.contains(each.negated())).toList());
        if (torn.size() == 1) {
            return Phrases.list(torn) + " would have to end up both true and false";
        }
        return after.isEmpty()
                ? "no outcome obeys the effects and rules"
                : "no outcome obeys the effects and rules for " + Phrases.list(atoms(after));
    }

    /** Names the changes that nothing causes. A literal that persists is often the sign of a missing rule. */
    private static String obstacles(Witness.NoOutcome none) {
        List<Literal> changes =
                Steps.literals(none.steps().stream()
                                .filter(Step.Stays.class::isInstance)
                                .toList())
                        .stream()
                        .map(Literal::negated)
                        .toList();
        return changes.isEmpty() ? "" : ", as nothing makes " + Phrases.anyValue(changes);
    }

    private static List<Literal> other(Witness.TwoOutcomes two) {
        return two.one().stream().map(Literal::negated).toList();
    }

    private static String cycle(Witness.TwoOutcomes two) {
        List<Atom> atoms = atoms(Steps.literals(Steps.cycle(two)));
        return switch (atoms.size()) {
            case 0 -> "the rules form a cycle";
            case 1 -> "a rule makes " + Phrases.list(atoms) + " depend on itself";
            default -> "the rules make " + Phrases.list(atoms) + " depend on each other";
        };
    }

    private static List<Atom> atoms(List<Literal> literals) {
        return literals.stream().map(Literal::atom).distinct().toList();
    }
}
