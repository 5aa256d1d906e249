package org.ccp.compiler.reuse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/**
 * What the results about each action depend on. No problem is part of it.
 *
 * @param theory what all actions depend on
 * @param actions for the name of each action, its declaration and the statements about it
 */
record Dependencies(Extract theory, Map<String, Extract> actions) {
    static Dependencies ofInstances(Description description) {
        return of(description, description.statements(), Set.of());
    }

    /** An operator with parameters has no cost, and it only matters to it which relations have facts. */
    static Dependencies ofGeneralOperators(Description description) {
        return of(
                description,
                description.statements().stream()
                        .filter(statement -> !(statement instanceof Statement.Facts
                                || statement instanceof Statement.Values
                                || statement instanceof Statement.Cost))
                        .toList(),
                description.statements(Statement.Facts.class).stream()
                        .map(Statement.Facts::symbol)
                        .collect(Collectors.toSet()));
    }

    private static Dependencies of(Description description, List<Statement> statements, Set<String> withFacts) {
        Map<Optional<String>, List<Statement>> byAction = statements.stream()
                .filter(statement -> !(statement instanceof Statement.Problem))
                .collect(Collectors.groupingBy(Dependencies::actionOf));
        Map<String, Extract> actions = new HashMap<>();
        for (Symbol action : description.symbols(Symbol.Category.ACTION)) {
            List<Statement> own = byAction.getOrDefault(Optional.of(action.name()), List.of());
            actions.put(action.name(), new Extract(List.of(action), own, List.of()));
        }
        Extract theory = new Extract(
                description.symbols().stream()
                        .filter(symbol -> !symbol.isAction())
                        .toList(),
                byAction.getOrDefault(Optional.empty(), List.of()),
                List.of(description.types(), withFacts));
        return new Dependencies(theory, actions);
    }

    private static Optional<String> actionOf(Statement statement) {
        return statement.expressions().stream()
                .findFirst()
                .flatMap(first -> first instanceof Expression.Atom atom && statement.isAction(atom)
                        ? Optional.of(atom.symbol())
                        : Optional.empty());
    }
}
