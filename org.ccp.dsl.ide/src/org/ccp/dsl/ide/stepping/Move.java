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
 * One step, in terms that outlast an edit.
 *
 * @param choice what tells the chosen outcome from the others; empty if there was only one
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

    /** Empty if there was no choice. */
    String choiceText() {
        return choice.isEmpty()
                ? ""
                : choice.stream().map(Literal::toString).collect(Collectors.joining(", ", "ends with ", ""));
    }
}
