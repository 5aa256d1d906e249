package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;

/** The sizes at which an operator is tested if it cannot be proved. Objects that statements name are added to these. */
final class TestSizes {
    /** With fewer objects, "some other one" would not differ from "all others". */
    private static final int FEWEST_OBJECTS = 3;

    private final Sorts sorts;
    private final int most;

    TestSizes(LiftedTheory theory) {
        sorts = theory.reader().sorts();
        most = theory.description().statements().stream()
                .mapToInt(statement -> statement.accept(new TestedVariableCount()))
                .reduce(FEWEST_OBJECTS, Math::max);
    }

    private static int variables(Statement statement) {
        Expression whole = new Expression.And(statement.expressions());
        int quantified = Expressions.walk(whole)
                .mapToInt(part -> part.boundVariables().size())
                .sum();
        return Expressions.freeVariables(whole).size() + quantified;
    }

    /** The most objects that a sort gets, which is the number of variables in the largest statement. */
    int most() {
        return most;
    }

    /**
     * The objects of each test. The number of objects varies for one sort at a time. Meanwhile the other sorts have one
     * object, or three, or as many as in the description.
     */
    List<List<Individual>> objects() {
        Set<List<Integer>> sizes = new LinkedHashSet<>();
        List<IntUnaryOperator> bases =
                List.of(sort -> 1, sort -> FEWEST_OBJECTS, sort -> Math.min(most, sorts.objectCount(sort)));
        for (IntUnaryOperator base : bases) {
            for (int count = 0; count <= most; count++) {
                for (int varied = 0; varied < Math.max(1, sorts.count()); varied++) {
                    sizes.add(size(base, varied, count));
                }
            }
        }
        return sizes.stream().map(this::objectsOf).toList();
    }

    private List<Integer> size(IntUnaryOperator base, int varied, int count) {
        return IntStream.range(0, sorts.count())
                .mapToObj(sort -> sort == varied ? count : base.applyAsInt(sort))
                .toList();
    }

    private List<Individual> objectsOf(List<Integer> size) {
        List<Individual> objects = new ArrayList<>();
        for (int sort = 0; sort < size.size(); sort++) {
            for (int count = 0; count < size.get(sort); count++) {
                objects.add(Individual.constant("", sorts.only(sort)));
            }
        }
        return objects;
    }

    /** The number of variables in a statement. Facts, costs and problems have no bearing on effects, and count as 0. */
    private static final class TestedVariableCount implements Statement.StatementVisitor<Integer> {
        @Override
        public Integer definition(Statement.Definition definition) {
            return variables(definition);
        }

        @Override
        public Integer precondition(Statement.Precondition precondition) {
            return variables(precondition);
        }

        @Override
        public Integer axiom(Statement.Axiom axiom) {
            return variables(axiom);
        }

        @Override
        public Integer constraint(Statement.Constraint constraint) {
            return variables(constraint);
        }

        @Override
        public Integer causation(Statement.Causation causation) {
            return 0;
        }

        @Override
        public Integer facts(Statement.Facts facts) {
            return 0;
        }

        @Override
        public Integer cost(Statement.Cost cost) {
            return 0;
        }

        @Override
        public Integer values(Statement.Values values) {
            return 0;
        }

        @Override
        public Integer problem(Statement.Problem problem) {
            return 0;
        }

        @Override
        public Integer effect(Statement.Effect effect) {
            return variables(effect);
        }

        @Override
        public Integer rule(Statement.Rule rule) {
            return variables(rule);
        }
    }
}
