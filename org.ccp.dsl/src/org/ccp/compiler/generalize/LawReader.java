package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.SortSet;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;

/** Reads effects, rules and definitions as the grounder does, but keeps their variables. */
final class LawReader {
    private final PropositionReader reader;

    LawReader(PropositionReader reader) {
        this.reader = reader;
    }

    LiftedLaw rule(Statement.Rule rule) {
        return law(rule, freeVariables(rule), Propositions.TRUE);
    }

    /** The effect on the instance whose arguments are the parameters. */
    LiftedLaw effect(Statement.Effect effect, List<Individual> parameters) {
        Map<String, Individual> scope = freeVariables(effect);
        List<Proposition> match = new ArrayList<>();
        List<Individual> arguments = reader.arguments(effect.action(), scope);
        for (int index = 0; index < parameters.size(); index++) {
            match.add(Propositions.same(arguments.get(index), parameters.get(index)));
        }
        return law(effect, scope, Propositions.and(match));
    }

    /** The body causes the atom to be true, and its negation causes the atom to be false. */
    LiftedLaw definition(Statement.Definition definition, boolean value) {
        PredicateSymbol fluent = reader.symbol(definition.head().symbol());
        Proposition condition =
                Propositions.and(fluent.allows(fluent.parameters()), Propositions.signed(body(definition), value));
        return new LiftedLaw(
                definition,
                new SignedFluent(fluent, value),
                new Cause(fluent.parameters(), fluent.parameters(), condition));
    }

    private Proposition body(Statement.Definition definition) {
        List<Individual> parameters = reader.symbol(definition.head().symbol()).parameters();
        return reader.read(definition.body(), scope(definition.head(), parameters));
    }

    /** Lets the variables of a head stand for the values. */
    static Map<String, Individual> scope(Expression.Atom head, List<Individual> values) {
        Map<String, Individual> scope = new HashMap<>();
        for (int index = 0; index < values.size(); index++) {
            scope.put(head.parameters().get(index), values.get(index));
        }
        return scope;
    }

    private LiftedLaw law(Statement.Law law, Map<String, Individual> scope, Proposition match) {
        PredicateSymbol fluent = reader.symbol(law.head().atom().symbol());
        List<Individual> arguments = reader.arguments(law.head().atom(), scope);
        Proposition condition = Propositions.and(
                match,
                fluent.allows(arguments),
                DroppedInstances.kept(law.condition(), scope, reader),
                reader.read(law.condition(), scope));
        Map<Boolean, List<Individual>> inHead =
                scope.values().stream().collect(Collectors.partitioningBy(arguments::contains));
        List<Individual> variables = inHead.get(true).stream()
                .sorted(Comparator.comparingInt(arguments::indexOf))
                .toList();
        return new LiftedLaw(
                law,
                new SignedFluent(fluent, law.head().positive()),
                new Cause(variables, arguments, Propositions.exists(inHead.get(false), condition)));
    }

    /** A free variable ranges over the objects that fit every position in which it stands. */
    private Map<String, Individual> freeVariables(Statement.Law law) {
        Map<String, Individual> scope = new LinkedHashMap<>();
        Ranges.positionTypes(law, name -> reader.symbol(name).declaration()).forEach((name, types) -> {
            SortSet range = types.stream()
                    .map(reader.sorts().types()::get)
                    .reduce(reader.sorts().all(), SortSet::intersection);
            String exact = types.stream()
                    .filter(type -> reader.sorts().types().get(type).equals(range))
                    .findFirst()
                    .orElse("");
            scope.put(name, Individual.variable(name, exact, range));
        });
        return scope;
    }
}
