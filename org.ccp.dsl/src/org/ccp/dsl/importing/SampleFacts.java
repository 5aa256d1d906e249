package org.ccp.dsl.importing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Term;

/** Makes up the {@code Facts} that a domain file needs to compile by itself. Its other static relations stay open. */
record SampleFacts(ReadDomain domain, ObjectTable objects) {
    private static final int OBJECTS_PER_VARIABLE = 2;
    private static final int MOST_VALUES = 16;
    /** Open relations with more atoms than this make the conditions of effects slow to compile. */
    private static final int MOST_OPEN_ATOMS = 50;

    void write(CcpText text) {
        Map<String, Set<String>> facts = new LinkedHashMap<>();
        largeTables().forEach(relation -> facts.put(relation, Set.of()));
        // An instance whose cost has no value cannot be done.
        for (Schema action : domain.actions()) {
            Map<String, String> scope = Variables.scope(Map.of(), action.parameters());
            for (Atom quantity : action.price().quantities()) {
                Set<String> values = facts.computeIfAbsent(quantity.symbol(), key -> new LinkedHashSet<>());
                instances(quantity, scope).forEach(atom -> values.add(atom + " = 1"));
            }
        }
        if (!facts.isEmpty()) {
            text.paragraph().line("% Sample facts. Each problem file replaces them too.");
            facts.forEach((relation, entries) -> text.statement("Facts", relation, CcpText.set(entries)));
        }
    }

    /** The large static relations that only effects use. Without their atoms, every action can still be done. */
    private List<String> largeTables() {
        Set<String> tables = domain.actions().stream()
                .flatMap(action -> action.effects().stream())
                .flatMap(effect -> Expressions.atoms(effect.condition()))
                .map(Atom::symbol)
                .collect(Collectors.toSet());
        Stream.concat(
                        domain.actions().stream().map(Schema::precondition),
                        domain.derivedRules().stream().map(DerivedRule::body))
                .flatMap(Expressions::atoms)
                .forEach(atom -> tables.remove(atom.symbol()));
        return domain.statics().stream()
                .filter(relation -> tables.contains(relation.name()) && atomCount(relation) > MOST_OPEN_ATOMS)
                .map(ReadRelation::name)
                .toList();
    }

    private double atomCount(ReadRelation relation) {
        return relation.parameters().stream()
                .mapToDouble(parameter -> members(parameter.type()).count())
                .reduce(1, (one, other) -> one * other);
    }

    /** A few ground instances of an atom whose variables have these types. */
    private List<Atom> instances(Atom atom, Map<String, String> scope) {
        List<Atom> instances = List.of(atom);
        for (String variable : Expressions.freeVariables(atom)) {
            List<String> values =
                    members(scope.get(variable)).limit(OBJECTS_PER_VARIABLE).toList();
            instances = instances.stream()
                    .flatMap(partial -> values.stream()
                            .map(value -> Expressions.substitute(partial, Map.of(variable, new Term.Constant(value)))))
                    .limit(MOST_VALUES)
                    .toList();
        }
        return instances;
    }

    private Stream<String> members(String type) {
        return objects.membersOf(type, domain.glossary().hierarchy);
    }
}
