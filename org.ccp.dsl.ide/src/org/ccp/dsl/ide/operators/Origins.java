package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Narration;
import org.ccp.dsl.narration.Narrator;
import org.ccp.dsl.narration.Quotation;

/**
 * Traces the parts of an operator back to the statements that cause them, and shows the explanations as rows. The
 * methods that take a cancellation run the solver.
 */
public final class Origins {
    private final Analysis analysis;
    private final Description description;
    private final Narrator narrator;
    private final Set<String> complexFluents;

    public Origins(Analysis analysis) {
        this.analysis = analysis;
        description = analysis.description().orElseThrow();
        narrator = new Narrator(analysis.compilation().orElseThrow());
        complexFluents = description.symbols(Symbol.Category.COMPLEX).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
    }

    /** Says how an atom changes if it is not a direct effect: "by definition" or "by a rule". */
    public String derivation(Atom atom) {
        return complexFluents.contains(atom.symbol()) ? "by definition" : "by a rule";
    }

    public boolean hasConstraints() {
        return !description.statements(Statement.Constraint.class).isEmpty();
    }

    public Optional<Span> precondition(Atom instance) {
        return description.statements(Statement.Precondition.class).stream()
                .filter(statement -> statement.action().symbol().equals(instance.symbol()))
                .map(Statement::span)
                .findFirst();
    }

    /** The row for the cost of an instance that has an operator. Empty if the domain has no costs. */
    Optional<Row> cost(Atom instance) {
        Costs costs = analysis.compilation().orElseThrow().costs();
        if (!costs.areGiven()) {
            return Optional.empty();
        }
        Statement.Cost written = costs.asWritten(instance);
        Optional<Span> source = Optional.of(written.span()).filter(span -> !span.equals(Span.NONE));
        String note = source.isEmpty()
                ? "the action has no Cost"
                : written.quantities().isEmpty() ? "" : written.text();
        return Optional.of(new TextRow(
                RowKind.FACTS, "Cost:", Long.toString(costs.of(instance).orElseThrow()), note, source));
    }

    Optional<Span> effect(Operator operator, Atom atom, Cancellation cancellation) {
        return narrator.origin(operator, atom, cancellation);
    }

    List<Row> chains(Operator operator, Atom atom, Cancellation cancellation) {
        return rows(narrator.effect(operator, atom, cancellation));
    }

    public List<Row> change(Atom instance, WorldState before, WorldState after, Atom atom, Cancellation cancellation) {
        return rows(narrator.change(instance, before, after, atom, cancellation));
    }

    public List<Row> step(Step step) {
        return rows(Narrator.step(step));
    }

    List<Row> twoOutcomes(Operator operator, Atom atom, Cancellation cancellation) {
        return rows(narrator.twoOutcomes(operator, atom, cancellation));
    }

    List<Row> implicitPrecondition(Operator operator, Cancellation cancellation) {
        return rows(narrator.implicitPrecondition(operator, cancellation));
    }

    List<Row> witness(Finding finding, Cancellation cancellation) {
        return rows(narrator.witness(finding, cancellation));
    }

    public List<Row> rows(Narration narration) {
        List<Row> rows = new ArrayList<>();
        for (Narration.Passage passage : narration.passages()) {
            if (passage.heading().isEmpty()) {
                rows.addAll(rows(passage.lines()));
            } else {
                rows.add(new Heading(passage.heading(), "", true, rows(passage.lines())));
            }
        }
        return rows;
    }

    private List<Row> rows(List<Line> lines) {
        return lines.stream().map(this::row).toList();
    }

    private Row row(Line line) {
        String statement = line.source()
                .map(span -> Quotation.withPlace(analysis.sources(), span))
                .orElse("");
        return new TextRow(kind(line), line.text(), "", statement, line.source());
    }

    private static RowKind kind(Line line) {
        return switch (line.kind()) {
            case STATE -> RowKind.STATE;
            case EFFECT -> RowKind.EFFECT;
            case RULE -> RowKind.RULE;
            case DEFINITION -> RowKind.DEFINITION;
            case PRECONDITION -> RowKind.PRECONDITION;
            case AXIOM, CONSTRAINT -> RowKind.AXIOM;
            case FACTS -> RowKind.FACTS;
            case GOAL -> RowKind.PENDING;
            case REMARK -> RowKind.REMARK;
        };
    }
}
