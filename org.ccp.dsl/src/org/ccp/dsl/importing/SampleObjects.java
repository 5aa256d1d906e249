package org.ccp.dsl.importing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Makes up the few objects with which a domain file compiles by itself. */
final class SampleObjects {
    private static final int USUAL = 2;
    /** If the domain is larger than this, each type gets only the objects that it cannot do without. */
    private static final double COMFORTABLE_SIZE = 20_000;

    private static final double LARGEST_SIZE = 1_000_000;

    private final ReadDomain domain;
    private final TypeHierarchy hierarchy;
    private final Set<Set<String>> kinds;
    private final Set<String> variables = new HashSet<>();
    /** How many objects each combination of types needs, so that every action has an instance that can be done. */
    private final Map<Set<String>, Integer> needs = new LinkedHashMap<>();

    private SampleObjects(ReadDomain domain, Set<Set<String>> kinds) {
        this.domain = domain;
        this.kinds = kinds;
        hierarchy = domain.glossary().hierarchy;
    }

    /**
     * The domain's constants, and then samples.
     *
     * @param kinds the combinations of types that the objects of the problems have. Each gets a sample, since an exported
     *     operator is proved only for the kinds of object that its file has.
     * @param words the names in the domain's statements, none of which a sample may take
     */
    static ObjectTable of(ReadDomain domain, Set<Set<String>> kinds, Set<String> words) {
        SampleObjects samples = new SampleObjects(domain, kinds);
        samples.variables.addAll(words);
        samples.findNeeds();
        ObjectTable objects = samples.table(USUAL, Integer.MAX_VALUE);
        if (samples.size(objects) > COMFORTABLE_SIZE) {
            objects = samples.table(1, Integer.MAX_VALUE);
        }
        // As a last resort some actions get no instance, since the file must compile.
        return samples.size(objects) > LARGEST_SIZE ? samples.table(0, 1) : objects;
    }

    private void findNeeds() {
        List<String> types = hierarchy.inOrder().isEmpty() ? List.of(hierarchy.root()) : hierarchy.inOrder();
        types.stream().filter(type -> hierarchy.parts(type).isEmpty()).forEach(type -> need(Set.of(type), 0));
        kinds.forEach(kind -> need(kind, 0));
        for (Schema action : domain.actions()) {
            List<Expression> conjuncts = Expressions.conjuncts(action.precondition());
            Set<Term> later = new HashSet<>(action.head().arguments());
            for (Symbol.Parameter parameter : action.parameters()) {
                Term own = new Term.Variable(parameter.name());
                later.remove(own);
                Set<String> leaves = new LinkedHashSet<>(List.of(leaf(parameter.type())));
                Set<Term> others = new HashSet<>();
                for (Expression conjunct : conjuncts) {
                    if (conjunct instanceof Expression.TypeTest test
                            && test.term().equals(own)) {
                        leaves.add(leaf(test.type()));
                    } else if (conjunct instanceof Expression.Not not
                            && not.operand() instanceof Expression.Equal equal
                            && equal.terms().contains(own)) {
                        others.addAll(equal.terms());
                    }
                }
                others.add(own);
                others.removeAll(later);
                need(leaves, others.size());
            }
        }
    }

    /** If the problems have objects of these types, the samples are of the plainest such kind. */
    private void need(Set<String> types, int count) {
        Set<String> kind = kinds.stream()
                .filter(each -> each.containsAll(types))
                .min(Comparator.comparingInt(Set::size))
                .orElse(types);
        needs.merge(kind, count, Math::max);
    }

    private String leaf(String type) {
        Set<String> parts = hierarchy.parts(type);
        return parts.isEmpty()
                ? type
                : hierarchy.within(type).stream()
                        .filter(inner -> hierarchy.parts(inner).isEmpty())
                        .findFirst()
                        .orElseThrow();
    }

    private ObjectTable table(int least, int most) {
        ObjectTable objects = domain.glossary().constants.copy();
        Multiset<Set<String>> constants = HashMultiset.create();
        objects.all().forEach(constant -> constants.add(objects.kindOf(constant, hierarchy)));
        needs.forEach((types, needed) -> {
            int number = 0;
            int wanted = Math.min(most, Math.max(least, needed));
            for (int count = constants.count(types); count < wanted; count++) {
                String stem = types.size() > 2 ? Iterables.getLast(types) : String.join("-", types);
                String name;
                do {
                    name = stem + (Character.isDigit(stem.charAt(stem.length() - 1)) ? "_" : "") + ++number;
                } while (variables.contains(Sexp.fold(name))
                        || objects.find(Sexp.fold(name)).isPresent());
                objects.add(Sexp.fold(name), name, types);
            }
        });
        return objects;
    }

    /** A rough measure of the work of compiling. Each action instance may have to look at every definition. */
    private double size(ObjectTable objects) {
        Map<String, Long> sizes = new HashMap<>();
        Function<String, Long> count =
                type -> objects.membersOf(type, hierarchy).count();
        ToDoubleFunction<List<Symbol.Parameter>> bindings = variables -> variables.stream()
                .mapToDouble(variable -> sizes.computeIfAbsent(variable.type(), count))
                .reduce(1, (one, other) -> one * other);
        double instances = domain.actions().stream()
                .map(Schema::parameters)
                .mapToDouble(bindings)
                .sum();
        double atoms = domain.glossary().relations().stream()
                .map(ReadRelation::parameters)
                .mapToDouble(bindings)
                .sum();
        double definitions = domain.derivedRules().stream()
                .mapToDouble(rule -> bindings.applyAsDouble(rule.variables()) * groundSize(rule.body(), bindings))
                .sum();
        return atoms + instances * (1 + definitions);
    }

    private static double groundSize(Expression formula, ToDoubleFunction<List<Symbol.Parameter>> bindings) {
        double operands = formula.operands().stream()
                .mapToDouble(operand -> groundSize(operand, bindings))
                .sum();
        return bindings.applyAsDouble(formula.boundVariables()) * Math.max(1, operands);
    }
}
