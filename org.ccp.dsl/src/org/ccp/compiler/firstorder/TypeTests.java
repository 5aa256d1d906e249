package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Term;

/** Says with the names of types which sorts a term has. */
final class TypeTests {
    private final Sorts sorts;

    /** A type to declare a variable with, and the sorts of that type which the variable may have. */
    record TypedRange(String type, SortSet range) {}

    TypeTests(Sorts sorts) {
        this.sorts = sorts;
    }

    /** Types that together cover the variable's range. There is just one if some type includes the whole range. */
    List<TypedRange> typesFor(Individual variable) {
        if (variable.range().equals(sorts.types().get(variable.type()))) {
            return List.of(new TypedRange(variable.type(), variable.range()));
        }
        List<TypedRange> cover = new ArrayList<>();
        SortSet left = variable.range();
        while (!left.isEmpty()) {
            SortSet wanted = left;
            Map.Entry<String, SortSet> best = Collections.min(
                    sorts.types().entrySet(),
                    Comparator.comparingInt((Map.Entry<String, SortSet> type) ->
                                    wanted.without(type.getValue()).size())
                            .thenComparingInt(type -> type.getValue().size()));
            cover.add(new TypedRange(best.getKey(), variable.range().intersection(best.getValue())));
            left = left.without(best.getValue());
        }
        return cover;
    }

    /** A test of whether the term has one of the wanted sorts, given that it has one of the possible sorts. */
    Expression test(Term term, SortSet possible, SortSet wanted) {
        List<Expression> cases = new ArrayList<>();
        SortSet left = wanted.intersection(possible);
        while (!left.isEmpty()) {
            List<Expression> tests = new ArrayList<>();
            SortSet passing = possible;
            while (!wanted.containsAll(passing)) {
                Split best = bestSplit(passing, left.first(), wanted);
                Expression test = new Expression.TypeTest(best.type(), term);
                tests.add(best.positive() ? test : Expressions.not(test));
                passing = best.passing();
            }
            cases.add(Expressions.and(tests));
            left = left.without(passing);
        }
        return Expressions.or(cases);
    }

    private record Split(String type, boolean positive, SortSet passing) {}

    /**
     * Chooses a type test that the sort passes. The best lets the fewest unwanted sorts through, and then the most
     * wanted ones.
     */
    private Split bestSplit(SortSet passing, int sort, SortSet wanted) {
        List<Split> splits = new ArrayList<>();
        sorts.types()
                .forEach((type, members) -> splits.add(
                        members.contains(sort)
                                ? new Split(type, true, passing.intersection(members))
                                : new Split(type, false, passing.without(members))));
        return Collections.min(
                splits,
                Comparator.comparingInt(
                                (Split split) -> split.passing().without(wanted).size())
                        .thenComparingInt(split -> -split.passing().size())
                        .thenComparing(split -> !split.positive()));
    }
}
