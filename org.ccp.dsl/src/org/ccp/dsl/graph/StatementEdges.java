package org.ccp.dsl.graph;

import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.model.SignedAtoms;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.graph.CausalGraph.Edge;
import org.ccp.dsl.graph.CausalGraph.EdgeKind;

/** The edges that a statement adds to the causal graph. */
final class StatementEdges implements Statement.StatementVisitor<List<Edge>> {
    private static Stream<Edge> fromCondition(Statement.Law law, EdgeKind kind) {
        return SignedAtoms.of(law.condition())
                .map(premise -> new Edge(
                        kind,
                        premise.atom().symbol(),
                        premise.positive(),
                        law.head().atom().symbol(),
                        law.head().positive()));
    }

    @Override
    public List<Edge> definition(Statement.Definition definition) {
        return SignedAtoms.of(definition.body())
                .map(use -> new Edge(
                        EdgeKind.DEFINITION,
                        use.atom().symbol(),
                        true,
                        definition.head().symbol(),
                        use.positive()))
                .toList();
    }

    @Override
    public List<Edge> precondition(Statement.Precondition precondition) {
        return List.of();
    }

    @Override
    public List<Edge> axiom(Statement.Axiom axiom) {
        return List.of();
    }

    @Override
    public List<Edge> constraint(Statement.Constraint constraint) {
        // A constraint causes nothing.
        return List.of();
    }

    @Override
    public List<Edge> causation(Statement.Causation causation) {
        return List.of();
    }

    @Override
    public List<Edge> facts(Statement.Facts facts) {
        return List.of();
    }

    @Override
    public List<Edge> cost(Statement.Cost cost) {
        return List.of();
    }

    @Override
    public List<Edge> values(Statement.Values values) {
        return List.of();
    }

    @Override
    public List<Edge> problem(Statement.Problem problem) {
        return List.of();
    }

    @Override
    public List<Edge> effect(Statement.Effect effect) {
        Edge direct = new Edge(
                EdgeKind.EFFECT,
                effect.action().symbol(),
                true,
                effect.head().atom().symbol(),
                effect.head().positive());
        return Stream.concat(Stream.of(direct), fromCondition(effect, EdgeKind.CONDITION))
                .toList();
    }

    @Override
    public List<Edge> rule(Statement.Rule rule) {
        return fromCondition(rule, EdgeKind.RULE).toList();
    }
}
