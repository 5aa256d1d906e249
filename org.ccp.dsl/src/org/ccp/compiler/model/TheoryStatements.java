package org.ccp.compiler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The statements that say which states are legal, whatever the action. Each list is in the order of the source. */
public record TheoryStatements(
        List<Statement.Definition> definitions,
        List<Statement.Axiom> axioms,
        List<Statement.Rule> rules,
        List<Statement.Constraint> constraints) {
    public static TheoryStatements of(Description description) {
        TheoryStatementSorter sorter = new TheoryStatementSorter();
        description.statements().forEach(statement -> statement.accept(sorter));
        return new TheoryStatements(
                List.copyOf(sorter.definitions),
                List.copyOf(sorter.axioms),
                List.copyOf(sorter.rules),
                List.copyOf(sorter.constraints));
    }

    /** The formulas of all these statements. */
    public Stream<Expression> expressions() {
        return Stream.of(definitions, axioms, rules, constraints)
                .<Statement>flatMap(List::stream)
                .flatMap(statement -> statement.expressions().stream());
    }

    /** Keeps each statement that belongs to the theory, and answers whether it did. */
    private static final class TheoryStatementSorter implements Statement.StatementVisitor<Boolean> {
        private final List<Statement.Definition> definitions = new ArrayList<>();
        private final List<Statement.Axiom> axioms = new ArrayList<>();
        private final List<Statement.Rule> rules = new ArrayList<>();
        private final List<Statement.Constraint> constraints = new ArrayList<>();

        @Override
        public Boolean definition(Statement.Definition definition) {
            return definitions.add(definition);
        }

        @Override
        public Boolean precondition(Statement.Precondition precondition) {
            return false;
        }

        @Override
        public Boolean axiom(Statement.Axiom axiom) {
            return axioms.add(axiom);
        }

        @Override
        public Boolean constraint(Statement.Constraint constraint) {
            return constraints.add(constraint);
        }

        @Override
        public Boolean causation(Statement.Causation causation) {
            return false;
        }

        @Override
        public Boolean facts(Statement.Facts facts) {
            // Facts say which atoms are constants, so they belong to the vocabulary.
            return false;
        }

        @Override
        public Boolean cost(Statement.Cost cost) {
            return false;
        }

        @Override
        public Boolean values(Statement.Values values) {
            return false;
        }

        @Override
        public Boolean problem(Statement.Problem problem) {
            return false;
        }

        @Override
        public Boolean effect(Statement.Effect effect) {
            return false;
        }

        @Override
        public Boolean rule(Statement.Rule rule) {
            return rules.add(rule);
        }
    }
}
