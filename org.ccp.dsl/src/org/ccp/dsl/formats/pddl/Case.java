package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.And;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Or;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/** One way for a condition to hold: there are values of the variables that make all the conjuncts true. */
record Case(List<Parameter> variables, List<Expression> conjuncts) {
    /** A disjunction stays whole where multiplying it out would give more cases than this. */
    private static final int MAX_PRODUCT = 32;

    /** Splits a formula in {@link NormalForm} at its disjunctions and outermost existential quantifiers. */
    static List<Case> split(Expression formula) {
        if (formula instanceof Or) {
            return formula.operands().stream()
                    .flatMap(part -> split(part).stream())
                    .toList();
        }
        if (formula instanceof Quantified some && !some.universal()) {
            Case outer = new Case(List.of(new Parameter(some.variable(), some.type())), List.of());
            return split(some.body()).stream().map(outer::and).toList();
        }
        if (formula instanceof And) {
            return product(formula.operands());
        }
        return formula.equals(Expression.FALSE) ? List.of() : List.of(whole(formula));
    }

    private static Case whole(Expression formula) {
        return new Case(List.of(), Expressions.conjuncts(formula));
    }

    private static List<Case> product(List<Expression> factors) {
        List<Case> cases = List.of(whole(Expression.TRUE));
        // Factors that have only one case are collected and joined all at once. Joining them one by one would take
        // quadratic time on a long conjunction.
        List<Case> run = new ArrayList<>();
        for (Expression factor : factors) {
            List<Case> split = split(factor);
            List<Case> ways =
                    split.size() > 1 && cases.size() * split.size() > MAX_PRODUCT ? List.of(whole(factor)) : split;
            if (ways.size() == 1) {
                run.add(ways.get(0));
            } else {
                Case shared = all(run);
                run.clear();
                cases = cases.stream()
                        .flatMap(one -> ways.stream().map(one.and(shared)::and))
                        .toList();
            }
        }
        Case rest = all(run);
        return cases.stream()
                .map(one -> one.and(rest))
                .filter(Case::isConsistent)
                .toList();
    }

    private static Case all(List<Case> parts) {
        return new Case(
                parts.stream().flatMap(part -> part.variables.stream()).toList(),
                parts.stream().flatMap(part -> part.conjuncts.stream()).toList());
    }

    private boolean isConsistent() {
        Set<Expression> all = new HashSet<>(conjuncts);
        return conjuncts.stream().noneMatch(part -> part instanceof Not not && all.contains(not.operand()));
    }

    Case and(Case other) {
        return all(List.of(this, other));
    }

    Expression condition() {
        return Expressions.and(conjuncts);
    }

    /**
     * Where a conjunct tests that a variable belongs to a subtype, drops the test and gives the variable that subtype.
     */
    Case narrowed(PddlTypes types) {
        Map<String, String> ranges = new LinkedHashMap<>();
        variables.forEach(variable -> ranges.put(variable.name(), variable.type()));
        List<Expression> rest = new ArrayList<>();
        for (Expression conjunct : conjuncts) {
            if (conjunct instanceof Quantified some
                    && !some.universal()
                    && some.body() instanceof Equal equal
                    && equal.left().equals(new Term.Variable(some.variable()))
                    && equal.right() instanceof Term.Variable tested
                    && ranges.containsKey(tested.name())
                    && types.includes(ranges.get(tested.name()), some.type())) {
                ranges.put(tested.name(), some.type());
            } else {
                rest.add(conjunct);
            }
        }
        return new Case(
                ranges.entrySet().stream()
                        .map(entry -> new Parameter(entry.getKey(), entry.getValue()))
                        .toList(),
                rest);
    }
}
