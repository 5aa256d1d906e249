package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.SortSet;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;

/** Reads effects, rules and definitions as the grounder does, but keeps their variables. */
final class LawReader {
    private final PropositionReader reader;

    LawReader(PropositionReader reader) {
        this.reader = reader;
    }

    LiftedLaw rule(Statement.Rule rule) {
        return rule(rule, reader::read);
    }

    /** The rule with its condition read in another way. */
    LiftedLaw rule(Statement.Rule rule, BiFunction<Expression, Map<String, Individual>, Proposition> reading) {
        Map<String, Individual> scope = freeVariables(rule);
        return law(rule, scope, Propositions.TRUE, reading.apply(rule.condition(), scope));
    }

    /** Holds in the states that break the constraint. */
    Proposition violation(Statement.Constraint constraint) {
        Map<String, Individual> scope = freeVariables(constraint);
        return Propositions.exists(
                List.copyOf(scope.values()),
                Propositions.and(
                        areNumbers(constraint, scope),
                        DroppedInstances.kept(constraint.violation(), scope, reader),
                        reader.read(constraint.violation(), scope)));
    }

    /** The effect on the instance whose arguments are the parameters. */
    LiftedLaw effect(Statement.Effect effect, List<Individual> parameters) {
        Map<String, Individual> scope = freeVariables(effect);
        List<Proposition> match = new ArrayList<>();
        List<Individual> arguments = reader.arguments(
                        effect.action(), reader.action(effect.action().symbol()), scope)
                .all();
        for (int index = 0; index < parameters.size(); index++) {
            match.add(Propositions.same(arguments.get(index), parameters.get(index)));
        }
        return law(effect, scope, Propositions.and(match), reader.read(effect.condition(), scope));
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

    private LiftedLaw law(Statement.Law law, Map<String, Individual> scope, Proposition match, Proposition stated) {
        PredicateSymbol fluent = reader.symbol(law.head().atom().symbol());
        PropositionReader.ArgumentValues values = reader.arguments(law.head().atom(), fluent, scope);
        List<Individual> arguments = values.all();
        Proposition condition = Propositions.and(
                match,
                fluent.allows(arguments),
                areNumbers(law, scope),
                DroppedInstances.kept(law.condition(), scope, reader),
                stated,
                values.definition());
        Map<Boolean, List<Individual>> inHead = Stream.concat(scope.values().stream(), values.computed().stream())
                .collect(Collectors.partitioningBy(arguments::contains));
        List<Individual> variables = inHead.get(true).stream()
                .sorted(Comparator.comparingInt(arguments::indexOf))
                .toList();
        return new LiftedLaw(
                law,
                new SignedFluent(fluent, law.head().positive()),
                new Cause(variables, arguments, Propositions.exists(inHead.get(false), condition)));
    }

    /** A free variable ranges over the objects that fit every position in which it stands. */
    private Map<String, Individual> freeVariables(Statement statement) {
        Map<String, Individual> scope = new LinkedHashMap<>();
        demands(statement).forEach((name, demand) -> {
            Set<String> types = demand.types();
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

    private Map<String, Ranges.RangeDemand> demands(Statement statement) {
        return Ranges.demands(
                statement, use -> (statement.isAction(use) ? reader.action(use.symbol()) : reader.symbol(use.symbol()))
                        .declaration());
    }

    /** A variable that fills no position by itself takes all numbers. They need not make up a type, so this tests for one. */
    private Proposition areNumbers(Statement statement, Map<String, Individual> scope) {
        List<Proposition> tests = new ArrayList<>();
        demands(statement).forEach((name, demand) -> {
            if (demand.numeric() && demand.types().isEmpty()) {
                tests.add(reader.read(
                        new Expression.NumberComparison(
                                NumberRelation.AT_LEAST, new Term.Variable(name), new Term.Constant("0")),
                        scope));
            }
        });
        return Propositions.and(tests);
    }
}
