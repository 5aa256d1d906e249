package org.ccp.dsl.importing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Makes up the few objects with which a domain file compiles by itself. */
final class SampleObjects {
    private static final int USUAL = 2;
    /** With more instances or atoms than this, each type gets only the objects that it cannot do without. */
    private static final double COMFORTABLE_SIZE = 20_000;

    private final ReadDomain domain;
    private final TypeHierarchy hierarchy;
    private final Set<String> variables = new HashSet<>();
    /** How many objects each combination of types needs, so that every action has an instance that can be done. */
    private final Map<Set<String>, Integer> needs = new LinkedHashMap<>();

    private SampleObjects(ReadDomain domain) {
        this.domain = domain;
        hierarchy = domain.glossary().hierarchy;
    }

    /**
     * The domain's constants, and then samples.
     *
     * @param words the names in the domain's statements, none of which a sample may take
     */
    static ObjectTable of(ReadDomain domain, Set<String> words) {
        SampleObjects samples = new SampleObjects(domain);
        samples.variables.addAll(words);
        samples.findNeeds();
        ObjectTable usual = samples.table(USUAL);
        return samples.isComfortable(usual) ? usual : samples.table(1);
    }

    private void findNeeds() {
        List<String> types = hierarchy.inOrder().isEmpty() ? List.of(hierarchy.root()) : hierarchy.inOrder();
        types.stream().filter(type -> hierarchy.parts(type).isEmpty()).forEach(type -> needs.put(Set.of(type), 1));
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
                needs.merge(leaves, others.size(), Math::max);
            }
        }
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

    private ObjectTable table(int least) {
        ObjectTable objects = domain.glossary().constants.copy();
        Multiset<Set<String>> constants = HashMultiset.create();
        objects.all().forEach(constant -> constants.add(Set.copyOf(objects.typesOf(constant))));
        needs.forEach((types, needed) -> {
            int number = 0;
            for (int count = constants.count(types); count < Math.max(types.size() == 1 ? least : 1, needed); count++) {
                String stem = String.join("-", types);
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

    private boolean isComfortable(ObjectTable objects) {
        Map<String, Long> sizes = new HashMap<>();
        Function<String, Long> size = type -> objects.all().stream()
                .filter(object -> hierarchy.holds(type, objects.typesOf(object)))
                .count();
        return Stream.concat(
                                domain.actions().stream().map(Schema::parameters),
                                domain.glossary().relations().stream().map(ReadRelation::parameters))
                        .mapToDouble(parameters -> parameters.stream()
                                .mapToDouble(parameter -> sizes.computeIfAbsent(parameter.type(), size))
                                .reduce(1, (one, other) -> one * other))
                        .sum()
                <= COMFORTABLE_SIZE;
    }
}
