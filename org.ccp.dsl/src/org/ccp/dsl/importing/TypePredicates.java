package org.ccp.dsl.importing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Turns the predicates that act as types into types. Such a predicate is static, has one untyped argument, and is how
 * some action restricts an untyped parameter. The change is exact: a problem lists in the type what its initial state did.
 */
final class TypePredicates {
    private final String root;
    private final Set<String> chosen = new LinkedHashSet<>();

    /** Variables with their new types, and what is left of the condition that gave them those. */
    private record Narrowed(List<Symbol.Parameter> variables, Expression condition) {}

    private TypePredicates(String root) {
        this.root = root;
    }

    /** Returns the domain with those types, and moves them from its glossary's predicates to its types. */
    static ReadDomain apply(ReadDomain domain) {
        Glossary glossary = domain.glossary();
        TypePredicates types = new TypePredicates(glossary.hierarchy.root());
        types.choose(domain);
        for (Map.Entry<String, ReadRelation> entry : List.copyOf(glossary.predicates.entrySet())) {
            if (types.chosen.contains(entry.getValue().name())) {
                glossary.types.put(entry.getKey(), entry.getValue().name());
                glossary.hierarchy.add(entry.getValue().name());
                glossary.typeRemarks.put(
                        entry.getValue().name(), entry.getValue().remarks());
                glossary.predicates.remove(entry.getKey());
            }
        }
        return new ReadDomain(
                glossary,
                domain.derivedRules().stream().map(types::rewrite).toList(),
                domain.actions().stream().map(types::rewrite).toList(),
                types.chosen);
    }

    /** Of several tests on one parameter, the type is the one that the domain uses most. The others stay predicates. */
    private void choose(ReadDomain domain) {
        Set<String> candidates = candidates(domain);
        List<List<String>> tests = new ArrayList<>();
        for (Schema action : domain.actions()) {
            for (Symbol.Parameter parameter : action.parameters()) {
                tests.add(Expressions.conjuncts(action.precondition()).stream()
                        .filter(test -> root.equals(parameter.type()) && isAbout(test, parameter.name()))
                        .flatMap(Expressions::atoms)
                        .map(Atom::symbol)
                        .filter(candidates::contains)
                        .toList());
            }
        }
        Multiset<String> uses = HashMultiset.create(Iterables.concat(tests));
        tests.forEach(
                own -> own.stream().max(Comparator.comparingInt(uses::count)).ifPresent(chosen::add));
    }

    private Set<String> candidates(ReadDomain domain) {
        Glossary glossary = domain.glossary();
        Set<String> candidates = new HashSet<>();
        glossary.predicates.forEach((key, predicate) -> {
            if (predicate.parameters().size() == 1
                    && root.equals(predicate.type(0))
                    && !glossary.types.containsKey(key)) {
                candidates.add(predicate.name());
            }
        });
        candidates.removeAll(domain.changed());
        candidates.removeAll(glossary.defined);
        // A constant keeps the types that the domain file gives it, so no problem could decide whether it has this one.
        domain.forEachFormula((formula, scope) -> Expressions.atoms(formula)
                .filter(atom -> atom.arguments().stream().anyMatch(Term.Constant.class::isInstance))
                .forEach(atom -> candidates.remove(atom.symbol())));
        return candidates;
    }

    private static boolean isAbout(Expression test, String variable) {
        return test.terms().equals(List.of(new Term.Variable(variable)));
    }

    private Schema rewrite(Schema action) {
        Narrowed head = narrow(action.parameters(), rewrite(action.precondition()));
        List<Schema.SchemaEffect> effects = new ArrayList<>();
        for (Schema.SchemaEffect effect : action.effects()) {
            Narrowed own = narrow(effect.variables(), rewrite(effect.condition()));
            effects.add(new Schema.SchemaEffect(own.variables(), own.condition(), effect.literal()));
        }
        return new Schema(action.name(), head.variables(), head.condition(), effects, action.price(), action.remarks());
    }

    private DerivedRule rewrite(DerivedRule rule) {
        Narrowed head = narrow(rule.variables(), rewrite(rule.body()));
        return new DerivedRule(rule.place(), rule.predicate(), head.variables(), head.condition(), rule.remarks());
    }

    private Expression rewrite(Expression formula) {
        if (formula instanceof Atom atom && chosen.contains(atom.symbol())) {
            return new Expression.TypeTest(atom.symbol(), atom.arguments().get(0));
        }
        if (!(formula instanceof Expression.Quantified first)) {
            return Expressions.rebuild(formula, term -> term, this::rewrite);
        }
        List<Symbol.Parameter> variables = new ArrayList<>();
        Expression body = first;
        for (;
                body instanceof Expression.Quantified next && next.universal() == first.universal();
                body = next.body()) {
            variables.addAll(next.boundVariables());
        }
        body = rewrite(body);
        if (!first.universal()) {
            Narrowed row = narrow(variables, body);
            return Variables.quantify(false, row.variables(), row.condition());
        }
        if (body instanceof Expression.Implies implies) {
            Narrowed row = narrow(variables, implies.premise());
            return Variables.quantify(
                    true, row.variables(), Expressions.implies(row.condition(), implies.conclusion()));
        }
        return Variables.quantify(true, variables, body);
    }

    private Narrowed narrow(List<Symbol.Parameter> variables, Expression condition) {
        List<Expression> conjuncts = new ArrayList<>(Expressions.conjuncts(condition));
        List<Symbol.Parameter> typed = new ArrayList<>();
        for (Symbol.Parameter variable : variables) {
            Optional<Expression.TypeTest> test = conjuncts.stream()
                    .filter(part -> root.equals(variable.type()) && isAbout(part, variable.name()))
                    .filter(Expression.TypeTest.class::isInstance)
                    .map(Expression.TypeTest.class::cast)
                    .findFirst();
            test.ifPresent(conjuncts::remove);
            typed.add(test.map(found -> new Symbol.Parameter(variable.name(), found.type()))
                    .orElse(variable));
        }
        return new Narrowed(typed, Expressions.and(conjuncts));
    }
}
