package org.ccp.dsl.importing;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression;

/**
 * A PDDL domain that has been read and checked.
 *
 * @param predicateTypes the types that were predicates. Any object may be in any number of them.
 */
record ReadDomain(Glossary glossary, List<DerivedRule> derivedRules, List<Schema> actions, Set<String> predicateTypes) {
    /** The {@code .ccp} names of the predicates that some effect changes. */
    Set<String> changed() {
        return actions.stream()
                .flatMap(action -> action.effects().stream())
                .map(effect -> effect.literal().atom().symbol())
                .collect(Collectors.toSet());
    }

    /** The relations whose atoms or values a problem fixes. */
    List<ReadRelation> statics() {
        Set<String> varying = Sets.union(changed(), glossary.defined);
        return glossary.relations().stream()
                .filter(relation -> !varying.contains(relation.name()))
                .toList();
    }

    /** Visits each formula, each literal of an effect and each quantity of a cost, with the types of its variables. */
    void forEachFormula(BiConsumer<Expression, Map<String, String>> visit) {
        for (DerivedRule rule : derivedRules) {
            Map<String, String> scope = Variables.scope(Map.of(), rule.variables());
            visit.accept(ReadRelation.pattern(rule.predicate(), rule.variables()), scope);
            visit.accept(rule.body(), scope);
        }
        for (Schema action : actions) {
            Map<String, String> scope = Variables.scope(Map.of(), action.parameters());
            visit.accept(action.precondition(), scope);
            action.price().quantities().forEach(quantity -> visit.accept(quantity, scope));
            for (Schema.SchemaEffect effect : action.effects()) {
                Map<String, String> inner = Variables.scope(scope, effect.variables());
                visit.accept(effect.condition(), inner);
                visit.accept(effect.literal().atom(), inner);
            }
        }
    }
}
