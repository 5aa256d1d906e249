package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Operator;

/** Finds the statements behind the parts of an operator. */
final class Origins {
    private final Description description;
    private final Set<String> complexFluents;

    Origins(Description description) {
        this.description = description;
        complexFluents = description.symbols(Symbol.Kind.COMPLEX).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
    }

    boolean isDefined(Atom atom) {
        return complexFluents.contains(atom.symbol());
    }

    Optional<Span> precondition(Atom instance) {
        return description.statements(Statement.Precondition.class).stream()
                .filter(statement -> statement.action().symbol().equals(instance.symbol()))
                .map(Statement::span)
                .findFirst();
    }

    /** The {@code Effect} that names the atom, by preference with the sign that the atom gets. */
    Optional<Span> direct(Operator operator, Atom atom) {
        return description.statements(Statement.Effect.class).stream()
                .filter(effect -> match(effect.action(), operator.instance(), Map.of())
                        .flatMap(binding -> match(effect.head().atom(), atom, binding))
                        .isPresent())
                .min(Comparator.comparing(effect -> !agrees(operator, effect.head(), atom)))
                .map(Statement::span);
    }

    /** The atom's definition, or a rule about it: by preference one whose condition the operator brings about. */
    Optional<Span> derived(Operator operator, Atom atom) {
        if (isDefined(atom)) {
            return description.statements(Statement.Definition.class).stream()
                    .filter(definition -> definition.head().symbol().equals(atom.symbol()))
                    .map(Statement::span)
                    .findFirst();
        }
        return description.statements(Statement.Rule.class).stream()
                .filter(rule -> match(rule.head().atom(), atom, Map.of()).isPresent())
                .min(Comparator.comparing((Statement.Rule rule) -> !agrees(operator, rule.head(), atom))
                        .thenComparing(rule -> !isSetOff(rule, operator, atom)))
                .map(Statement::span);
    }

    private static boolean agrees(Operator operator, Literal head, Atom atom) {
        return !(head.positive() ? operator.delete() : operator.add()).contains(atom)
                && operator.conditional().stream()
                        .noneMatch(effect -> effect.atom().equals(atom) && rulesOut(effect, head.positive()));
    }

    /** Whether the form of the condition shows that the atom cannot change to a value: with {@code p & q}, p cannot rise. */
    private static boolean rulesOut(Operator.ConditionalEffect effect, boolean value) {
        Expression successor = effect.successor();
        return (value ? successor instanceof Expression.And : successor instanceof Expression.Or)
                && successor.operands().contains(effect.atom());
    }

    private static boolean isSetOff(Statement.Rule rule, Operator operator, Atom atom) {
        Map<String, Term> binding = match(rule.head().atom(), atom, Map.of()).orElseThrow();
        return Expressions.conjuncts(rule.condition()).stream().anyMatch(conjunct -> {
            List<Atom> certain = conjunct instanceof Expression.Not ? operator.delete() : operator.add();
            List<Atom> changed = new ArrayList<>(certain);
            operator.conditional().forEach(effect -> changed.add(effect.atom()));
            operator.indeterminate().forEach(effect -> changed.add(effect.atom()));
            return Expressions.atoms(conjunct).anyMatch(pattern -> changed.stream()
                    .anyMatch(other -> !other.equals(atom)
                            && match(pattern, other, binding).isPresent()));
        });
    }

    /** Extends a binding so that the pattern becomes the ground atom. */
    private static Optional<Map<String, Term>> match(Atom pattern, Atom ground, Map<String, Term> binding) {
        if (!pattern.symbol().equals(ground.symbol())) {
            return Optional.empty();
        }
        Map<String, Term> extended = new HashMap<>(binding);
        for (int i = 0; i < pattern.arguments().size(); i++) {
            Term term = pattern.arguments().get(i);
            Term object = ground.arguments().get(i);
            Term value = term instanceof Term.Variable ? extended.computeIfAbsent(term.name(), name -> object) : term;
            if (!value.equals(object)) {
                return Optional.empty();
            }
        }
        return Optional.of(extended);
    }
}
