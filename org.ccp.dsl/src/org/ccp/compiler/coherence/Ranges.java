package org.ccp.compiler.coherence;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;

/** The objects that the free variables of a statement range over. */
public final class Ranges {
    private Ranges() {}

    /** Each free variable, in the order of {@link Statement#expressions()}, with its range. */
    public static Map<String, ObjectNumbers> of(Statement statement, Universe universe) {
        Map<String, ObjectNumbers> ranges = new LinkedHashMap<>();
        demands(statement, use -> universe.signature(use, statement).symbol())
                .forEach((variable, demand) -> ranges.put(
                        variable,
                        demand.types().stream()
                                .map(universe::type)
                                .reduce(
                                        demand.numeric() ? universe.numerals() : universe.everything(),
                                        ObjectNumbers::intersection)));
        return ranges;
    }

    /**
     * What a statement asks of the objects of a free variable.
     *
     * @param types those of the positions in which it stands by itself; its objects must be in them all
     * @param numeric whether it stands in arithmetic or in an order comparison
     */
    public record RangeDemand(Set<String> types, boolean numeric) {
        private RangeDemand and(RangeDemand other) {
            Set<String> both = new LinkedHashSet<>(types);
            both.addAll(other.types);
            return new RangeDemand(both, numeric || other.numeric);
        }
    }

    /** Each free variable with what is asked of it. The function gives the declaration of an atom of the statement. */
    public static Map<String, RangeDemand> demands(Statement statement, Function<Atom, Symbol> symbols) {
        Map<String, RangeDemand> demands = new LinkedHashMap<>();
        for (Expression part : statement.accept(new RangeGivingParts())) {
            collect(part, Set.of(), demands, symbols);
        }
        return demands;
    }

    private static void collect(
            Expression expression,
            Set<String> quantified,
            Map<String, RangeDemand> demands,
            Function<Atom, Symbol> symbols) {
        List<Term> terms = expression.terms();
        boolean orders = expression instanceof Expression.NumberComparison comparison
                && comparison.relation() != NumberRelation.EQUAL;
        for (int index = 0; index < terms.size(); index++) {
            Term term = terms.get(index);
            Set<String> types = expression instanceof Atom atom && !term.isComputed()
                    ? Set.of(symbols.apply(atom).parameters().get(index).type())
                    : Set.of();
            for (String variable : term.variables()) {
                if (!quantified.contains(variable)) {
                    demands.merge(variable, new RangeDemand(types, orders || term.isComputed()), RangeDemand::and);
                }
            }
        }
        Set<String> inner = expression.boundVariables().isEmpty() ? quantified : new HashSet<>(quantified);
        expression.boundVariables().forEach(bound -> inner.add(bound.name()));
        for (Expression operand : expression.operands()) {
            collect(operand, inner, demands, symbols);
        }
    }

    /**
     * The formulas of a statement that decide the ranges of its free variables. For a definition, a precondition
     * or a cost that is only the head: its parameters have the declared types, however the body uses them.
     */
    private static final class RangeGivingParts implements Statement.StatementVisitor<List<Expression>> {
        @Override
        public List<Expression> definition(Statement.Definition definition) {
            return List.of(definition.head());
        }

        @Override
        public List<Expression> precondition(Statement.Precondition precondition) {
            return List.of(precondition.action());
        }

        @Override
        public List<Expression> axiom(Statement.Axiom axiom) {
            return axiom.expressions();
        }

        @Override
        public List<Expression> constraint(Statement.Constraint constraint) {
            return constraint.expressions();
        }

        @Override
        public List<Expression> causation(Statement.Causation causation) {
            return List.of();
        }

        @Override
        public List<Expression> facts(Statement.Facts facts) {
            return List.of();
        }

        @Override
        public List<Expression> cost(Statement.Cost cost) {
            return List.of(cost.action());
        }

        @Override
        public List<Expression> values(Statement.Values values) {
            return List.of();
        }

        @Override
        public List<Expression> problem(Statement.Problem problem) {
            return List.of();
        }

        @Override
        public List<Expression> effect(Statement.Effect effect) {
            return effect.expressions();
        }

        @Override
        public List<Expression> rule(Statement.Rule rule) {
            return rule.expressions();
        }
    }
}
