package org.ccp.dsl.formats.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Costs;

/**
 * A quantity that stands for a whole cost, in a language that cannot write that cost.
 *
 * @param symbol its parameters are the variables that the cost uses
 */
public record CostTable(Symbol symbol, Statement.Cost meaning) {
    private static final int MOST_ROWS = 1_000_000;

    /** Objects for some of the parameters, and the sum of the quantities that have been looked up so far. */
    private record PartialSum(Map<String, Term> binding, long sum) {}

    /** The atoms that have values. Throws a {@code RefusalException} if there are too many to list. */
    public Map<Atom, Long> values(Description description, Costs costs) {
        Map<String, Set<Term>> ranges = new HashMap<>();
        for (Symbol.Parameter parameter : symbol.parameters()) {
            ranges.put(
                    parameter.name(),
                    NumberTable.objects(parameter.type(), description).stream()
                            .map(Term.Constant::new)
                            .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        List<PartialSum> rows = List.of(new PartialSum(Map.of(), meaning.number()));
        Set<String> bound = new HashSet<>();
        for (Atom quantity : meaning.quantities()) {
            // Arithmetic cannot be matched with an object, so each object is tried for its variables.
            for (Term term : quantity.arguments()) {
                for (String variable : term.isComputed() ? term.variables() : List.<String>of()) {
                    rows = bound.add(variable) ? withEach(rows, variable, ranges.get(variable)) : rows;
                }
            }
            rows = joined(rows, bound, quantity, costs.values(quantity.symbol()), ranges);
            bound.addAll(Expressions.freeVariables(quantity));
        }
        Map<Atom, Long> values = new LinkedHashMap<>();
        rows.forEach(row -> values.put(Expressions.substitute(symbol.pattern(), row.binding()), row.sum()));
        return values;
    }

    private List<PartialSum> withEach(List<PartialSum> rows, String variable, Set<Term> objects) {
        List<PartialSum> extended = new ArrayList<>();
        for (PartialSum row : rows) {
            for (Term object : objects) {
                Map<String, Term> binding = new HashMap<>(row.binding());
                binding.put(variable, object);
                add(new PartialSum(binding, row.sum()), extended);
            }
        }
        return extended;
    }

    /** Extends each row by every atom of the quantity that fits it and has a value. */
    private List<PartialSum> joined(
            List<PartialSum> rows,
            Set<String> bound,
            Atom quantity,
            Map<Atom, Long> values,
            Map<String, Set<Term>> ranges) {
        Map<Boolean, List<Integer>> isKnown = IntStream.range(
                        0, quantity.arguments().size())
                .boxed()
                .collect(Collectors.partitioningBy(place ->
                        bound.containsAll(quantity.arguments().get(place).variables())));
        Function<Atom, Atom> knownPart = atom -> new Atom(
                atom.symbol(),
                isKnown.get(true).stream().map(atom.arguments()::get).toList());
        Map<Atom, List<Atom>> index = values.keySet().stream().collect(Collectors.groupingBy(knownPart));
        List<PartialSum> extended = new ArrayList<>();
        for (PartialSum row : rows) {
            Atom key = knownPart.apply(Expressions.substitute(quantity, row.binding()));
            for (Atom listed : index.getOrDefault(key, List.of())) {
                Map<String, Term> binding = new HashMap<>(row.binding());
                boolean fits = true;
                for (int place : isKnown.get(false)) {
                    String variable = quantity.arguments().get(place).text();
                    Term object = listed.arguments().get(place);
                    fits &= ranges.get(variable).contains(object)
                            && binding.computeIfAbsent(variable, name -> object).equals(object);
                }
                if (fits) {
                    add(new PartialSum(binding, row.sum() + values.get(listed)), extended);
                }
            }
        }
        return extended;
    }

    private void add(PartialSum row, List<PartialSum> rows) {
        if (rows.size() == MOST_ROWS) {
            throw new RefusalException(
                    "The table for the cost " + meaning.text() + " would be too large to list; use one quantity for it",
                    meaning.span());
        }
        rows.add(row);
    }
}
