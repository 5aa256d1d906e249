package org.ccp.dsl.ide.stepping;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.WorldState;

/**
 * One step: an action instance and the outcome that was chosen. It holds no state, so it stays meaningful after an
 * edit.
 *
 * @param choice the literals that tell the chosen outcome from the others; empty if there was only one outcome
 */
public record Move(Atom instance, List<Literal> choice) {
    public Move {
        choice = List.copyOf(choice);
    }

    public Move(Atom instance) {
        this(instance, List.of());
    }

    /** One move for each of the outcomes, in their order. */
    static List<Move> toEach(Atom instance, List<WorldState> outcomes) {
        List<Set<Atom>> states = outcomes.stream()
                .<Set<Atom>>map(outcome -> new LinkedHashSet<>(outcome.trueAtoms()))
                .toList();
        List<Atom> open = states.stream()
                .flatMap(Set::stream)
                .distinct()
                .filter(atom -> !states.stream().allMatch(state -> state.contains(atom)))
                .toList();
        return states.stream()
                .map(state -> new Move(
                        instance,
                        open.stream()
                                .map(atom -> new Literal(atom, state.contains(atom)))
                                .toList()))
                .toList();
    }

    boolean fits(WorldState outcome) {
        Set<Atom> atoms = new HashSet<>(outcome.trueAtoms());
        return choice.stream().allMatch(literal -> atoms.contains(literal.atom()) == literal.positive());
    }

    /** Describes the chosen outcome, as in "ends with p". The text is empty if there was only one outcome. */
    String choiceText() {
        return choice.isEmpty()
                ? ""
                : choice.stream().map(Literal::toString).collect(Collectors.joining(", ", "ends with ", ""));
    }
}
