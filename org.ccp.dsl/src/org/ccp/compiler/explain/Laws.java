package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Step;

/**
 * Finds the instances of statements that conclude a literal in a state. The theory's circuit merges such instances, and
 * there are too many to keep, so they are looked for only when they are to be shown.
 */
final class Laws {
    private final Vocabulary vocabulary;
    private final Universe universe;
    private final Cancellation cancellation;
    private final Map<String, List<Statement.Law>> lawsBySymbol;
    private final List<Statement.Constraint> constraints;
    private final DefinitionOrder definitions;

    Laws(Description description, Vocabulary vocabulary, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        this.universe = vocabulary.universe();
        this.cancellation = cancellation;
        lawsBySymbol = description.statements(Statement.Law.class).stream()
                .collect(Collectors.groupingBy(law -> law.head().atom().symbol()));
        constraints = description.statements(Statement.Constraint.class);
        definitions = new DefinitionOrder(description);
    }

    boolean isComplex(Atom atom) {
        return definitions.definition(atom.symbol()) != null;
    }

    boolean isDerived(Atom atom) {
        return definitions.isDerived(atom.symbol());
    }

    Legality legality(Statement statement) {
        return new Legality(universe, vocabulary.declaredClasses(), statement, cancellation);
    }

    /**
     * Why a complex literal holds in the state. One step of a recursive definition might only lead round a circle, so a
     * derived literal is put down to the primitive literals that decide it.
     */
    LawInstance definition(Literal complex, State state) {
        if (!isDerived(complex.atom())) {
            return definition(complex);
        }
        List<Literal> grounds = state.grounds(vocabulary.atoms().number(complex.atom()));
        Expression body = complex.positive()
                ? Expressions.and(grounds.stream().map(Literal::expression).toList())
                : Expressions.or(grounds.stream()
                        .map(each -> each.negated().expression())
                        .toList());
        return new LawInstance(
                new Step.Derived(definitions.definition(complex.atom().symbol()), grounds, complex), body, complex);
    }

    /** The instance of the definition of a complex atom that is not derived. */
    LawInstance definition(Literal complex) {
        Statement.Definition definition = definitions.definition(complex.atom().symbol());
        Map<String, Integer> binding = new HashMap<>();
        match(definition.head(), complex.atom(), binding);
        return new LawInstance(
                new Step.Defined(definition, asWritten(definition.body(), binding), complex),
                Expansion.of(definition.body(), binding, vocabulary),
                complex);
    }

    List<LawInstance> rules(Literal conclusion, State state) {
        return firing(conclusion, null, state);
    }

    List<LawInstance> effects(Atom instance, Literal conclusion, State state) {
        return firing(conclusion, instance, state);
    }

    /** The instances of constraints that the state breaks. */
    List<Step.Required> brokenConstraints(State state) {
        List<Step.Required> broken = new ArrayList<>();
        for (Statement.Constraint constraint : constraints) {
            for (Map<String, Integer> binding : bindings(constraint, constraint.violation(), state, Map.of())) {
                broken.add(new Step.Required(constraint, asWritten(constraint.body(), binding)));
            }
        }
        return broken;
    }

    private List<Map<String, Integer>> bindings(
            Statement statement, Expression condition, State state, Map<String, Integer> given) {
        return new BindingSearch(vocabulary, statement, legality(statement), state, cancellation).run(condition, given);
    }

    private Expression asWritten(Expression formula, Map<String, Integer> binding) {
        return withoutGroundEqualities(substituted(formula, binding));
    }

    Expression substituted(Expression formula, Map<String, Integer> binding) {
        Map<String, Term> values = new HashMap<>();
        binding.forEach((variable, object) -> values.put(variable, universe.constant(object)));
        return Expressions.substitute(formula, values);
    }

    private static Expression withoutGroundEqualities(Expression formula) {
        return formula instanceof Expression.Equal equal
                        && Expressions.freeVariables(equal).isEmpty()
                ? Expressions.truth(equal.left().equals(equal.right()))
                : Expressions.rebuild(formula, term -> term, Laws::withoutGroundEqualities);
    }

    /** Binds the pattern's variables to the objects of the ground atom; false if that cannot be done. It passes over computed arguments. */
    private boolean match(Atom pattern, Atom ground, Map<String, Integer> binding) {
        boolean matches = pattern.symbol().equals(ground.symbol());
        for (int index = 0; matches && index < pattern.arguments().size(); index++) {
            Term argument = ground.arguments().get(index);
            int object = universe.number(argument, variable -> -1);
            matches = pattern.arguments()
                    .get(index)
                    .match(
                            variable -> binding.computeIfAbsent(variable.name(), name -> object) == object,
                            argument::equals,
                            computed -> true);
        }
        return matches;
    }

    private List<LawInstance> firing(Literal conclusion, Atom instance, State state) {
        List<LawInstance> found = new ArrayList<>();
        for (Statement.Law law : lawsBySymbol.getOrDefault(conclusion.atom().symbol(), List.of())) {
            Map<String, Integer> binding = new HashMap<>();
            boolean applies = law.trigger()
                    .map(action -> instance != null && match(action, instance, binding))
                    .orElse(instance == null);
            if (applies
                    && law.head().positive() == conclusion.positive()
                    && match(law.head().atom(), conclusion.atom(), binding)) {
                Expression condition = new Expression.And(
                        List.of(law.condition(), computes(law.head().atom(), conclusion.atom())));
                for (Map<String, Integer> whole : bindings(law, condition, state, binding)) {
                    Step step = new Step.Caused(law, asWritten(law.condition(), whole), conclusion);
                    found.add(new LawInstance(step, Expansion.of(law.condition(), whole, vocabulary), conclusion));
                }
            }
        }
        return found;
    }

    /** Holds if the computed arguments of the pattern give the objects of the ground atom. */
    private static Expression computes(Atom pattern, Atom ground) {
        return Expressions.and(IntStream.range(0, pattern.arguments().size())
                .filter(index -> pattern.arguments().get(index).isComputed())
                .mapToObj(index -> new Expression.NumberComparison(
                        NumberRelation.EQUAL,
                        pattern.arguments().get(index),
                        ground.arguments().get(index)))
                .toList());
    }
}
