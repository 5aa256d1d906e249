package org.ccp.testing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;

/**
 * Least fixpoints by proof trees: an atom holds if it has a proof that does not need the atom itself. The compiler
 * iterates instead.
 */
final class LiteralDefinitions {
    private final Map<Atom, Expression> bodies;
    private final Set<String> derived = new HashSet<>();
    private final Map<Atom, Expression> unfolded = new HashMap<>();

    LiteralDefinitions(Description description, Map<Atom, Expression> bodies) {
        this.bodies = bodies;
        Map<String, Set<String>> uses = new HashMap<>();
        for (Statement.Definition definition : description.statements(Statement.Definition.class)) {
            if (description.symbol(definition.head().symbol()).isFluent()) {
                uses.put(
                        definition.head().symbol(),
                        Expressions.atoms(definition.body()).map(Atom::symbol).collect(Collectors.toSet()));
            }
        }
        for (int round = 0; round < uses.size(); round++) {
            uses.values().forEach(used -> List.copyOf(used)
                    .forEach(other -> used.addAll(List.copyOf(uses.getOrDefault(other, Set.of())))));
        }
        uses.forEach((symbol, used) -> {
            if (used.stream()
                    .anyMatch(other -> uses.getOrDefault(other, Set.of()).contains(other))) {
                derived.add(symbol);
            }
        });
    }

    boolean isDerived(String symbol) {
        return derived.contains(symbol);
    }

    Expression unfolded(Atom atom) {
        return unfolded.computeIfAbsent(
                atom, key -> unfold(atom, Set.of(), used -> isDerived(used.symbol()), used -> used));
    }

    boolean staticValue(Atom atom, Map<Atom, Boolean> facts) {
        return unfold(atom, Set.of(), bodies::containsKey, used -> Expressions.truth(facts.get(used)))
                .equals(Expression.TRUE);
    }

    private Expression unfold(
            Expression formula, Set<Atom> above, Predicate<Atom> opened, Function<Atom, Expression> others) {
        if (!(formula instanceof Atom atom)) {
            return Expressions.rebuild(formula, term -> term, operand -> unfold(operand, above, opened, others));
        }
        if (!opened.test(atom)) {
            return others.apply(atom);
        }
        Set<Atom> longer = new HashSet<>(above);
        return longer.add(atom) ? unfold(bodies.get(atom), longer, opened, others) : Expression.FALSE;
    }
}
