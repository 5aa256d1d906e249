package org.ccp.dsl.formats.common;

import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * A static relation that stands for a comparison of numbers, in a language that has none.
 *
 * @param meaning the comparison, about the relation's parameters
 */
public record NumberTable(Symbol symbol, Expression.NumberComparison meaning) {
    private static final long MOST_ROWS_TRIED = 5_000_000;

    /** The true atoms. Throws a {@code RefusalException} at the span if there are too many to try. */
    public List<Atom> atoms(Description description, Span span) {
        List<Set<String>> types = symbol.parameters().stream()
                .map(parameter -> objects(parameter.type(), description))
                .toList();
        // The value of a term is worked out, which spares trying every object for it.
        boolean computesFirst = meaning.relation() == NumberRelation.EQUAL
                && meaning.left() instanceof Term.Variable first
                && !meaning.right().variables().contains(first.name());
        int skipped = computesFirst ? 1 : 0;
        List<Set<String>> tried = types.subList(skipped, types.size());
        if (tried.stream().mapToDouble(Set::size).reduce(1, (one, other) -> one * other) > MOST_ROWS_TRIED) {
            throw new RefusalException(
                    "The table for " + ExpressionPrinter.PLAIN.print(meaning)
                            + " would be too large to list; use smaller types",
                    span);
        }
        List<String> names = symbol.pattern().parameters();
        List<Atom> atoms = new ArrayList<>();
        for (List<String> row : Sets.cartesianProduct(tried)) {
            Function<Term.Variable, Optional<BigInteger>> values =
                    variable -> new Term.Constant(row.get(names.indexOf(variable.name()) - skipped)).asNumber();
            if (computesFirst) {
                meaning.right()
                        .number(values)
                        .map(BigInteger::toString)
                        .filter(types.get(0)::contains)
                        .ifPresent(value -> atoms.add(Atom.ground(
                                symbol.name(),
                                Stream.concat(Stream.of(value), row.stream()).toList())));
            } else if (meaning.holds(values)) {
                atoms.add(Atom.ground(symbol.name(), row));
            }
        }
        return atoms;
    }

    static Set<String> objects(String type, Description description) {
        return description.types().stream()
                .filter(declared -> declared.name().equals(type))
                .flatMap(declared -> declared.objects().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
