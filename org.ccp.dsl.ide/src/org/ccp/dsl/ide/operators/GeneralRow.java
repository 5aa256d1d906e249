package org.ccp.dsl.ide.operators;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalizer;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.adl.AdlText;
import org.ccp.dsl.formats.common.EvidenceText;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.PendingRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;

/** An action's operator with parameters and its evidence, or the reason why it has none. */
record GeneralRow(String label, String note, List<Row> rows) implements Row {
    private static final String TITLE = "General operator";

    /**
     * A pending row for the action's general operator. Making it is quick, since the solver runs only when the row is
     * finished later.
     */
    static Row pending(Analysis analysis, Symbol action) {
        return new PendingRow(new GeneralRow(TITLE, "", List.of()), cancellation -> of(analysis, action, cancellation));
    }

    static Row of(Analysis analysis, Symbol action, Cancellation cancellation) {
        Generalizer generalizer = analysis.compilation().orElseThrow().generalizer();
        Generalization found = generalizer.generalize(action, cancellation);
        if (found instanceof Generalization.NoOperator none) {
            return new GeneralRow("No general operator", EvidenceText.reason(none, analysis), List.of());
        }
        LiftedOperator operator = (LiftedOperator) found;
        String label = EvidenceText.label(operator.evidence(), analysis);
        List<Row> lists = Stream.of(
                        list(
                                "Warning",
                                true,
                                RowKind.WARNING,
                                OutputWarning.about(operator, analysis)
                                        .map(warning -> warning.message() + " ["
                                                + warning.code().id() + "]")
                                        .stream()),
                        conditions("Preconditions", RowKind.PRECONDITION, AdlText.preconditions(operator)),
                        conditions(
                                "Implicit precondition",
                                RowKind.WARNING,
                                Expressions.conjuncts(operator.implicitPrecondition())),
                        list(
                                "Cost",
                                true,
                                RowKind.FACTS,
                                Stream.of(analysis.compilation().orElseThrow().costs())
                                        .filter(Costs::areGiven)
                                        .map(costs ->
                                                costs.asWritten(operator.head()).text())),
                        effects("Add list", operator, true),
                        effects("Delete list", operator, false),
                        evidence(label, generalizer.domainClass(), analysis))
                .filter(Row::hasChildren)
                .toList();
        return new GeneralRow(TITLE, label, lists);
    }

    private static Row conditions(String title, RowKind kind, List<Expression> conditions) {
        return list(title, true, kind, conditions.stream().map(ExpressionPrinter.PLAIN::print));
    }

    private static Row effects(String title, LiftedOperator operator, boolean positive) {
        return new Heading(
                title,
                "",
                true,
                AdlText.effects(operator, positive).stream()
                        .<Row>map(GeneralEffectRow::new)
                        .toList());
    }

    private record GeneralEffectRow(LiftedEffect effect) implements Row {
        @Override
        public RowKind kind() {
            return effect.literal().positive() ? RowKind.ADD : RowKind.DELETE;
        }

        @Override
        public String label() {
            return AdlText.effect(effect, ExpressionPrinter.PLAIN);
        }

        @Override
        public Optional<String> fluentName() {
            return Optional.of(effect.literal().atom().symbol());
        }
    }

    private static Row evidence(String label, DomainClass domainClass, Analysis analysis) {
        return list(
                "Evidence",
                false,
                RowKind.REMARK,
                Stream.concat(Stream.of(label), EvidenceText.domainClass(domainClass, analysis).stream()));
    }

    private static Row list(String title, boolean open, RowKind kind, Stream<String> lines) {
        return new Heading(
                title,
                "",
                open,
                lines.<Row>map(line -> new TextRow(kind, line, "", "")).toList());
    }

    @Override
    public RowKind kind() {
        return RowKind.GENERAL;
    }

    @Override
    public String key() {
        return TITLE;
    }

    @Override
    public boolean hasChildren() {
        return !rows.isEmpty();
    }

    @Override
    public boolean startsOpen() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return rows;
    }
}
