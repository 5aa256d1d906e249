package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.narration.Counts;

/**
 * The content of the Indeterminate Effects view: under each action, every atom that an instance leaves
 * undetermined.
 */
public final class IndeterminateListing {
    private IndeterminateListing() {}

    /**
     * An indeterminate effect. Its label names the instance, since it is listed among the effects of other instances.
     */
    private record InstanceEffect(Atom instance, Row effect, Row why) implements Row {
        @Override
        public RowKind kind() {
            return effect.kind();
        }

        @Override
        public String label() {
            return instance + " leaves " + effect.label() + " undetermined";
        }

        @Override
        public Optional<String> fluentName() {
            return effect.fluentName();
        }

        @Override
        public Optional<Span> findSource(Cancellation cancellation) {
            return effect.findSource(cancellation);
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public boolean startsOpen() {
            return true;
        }

        @Override
        public List<Row> children(Cancellation cancellation) {
            return Stream.concat(effect.contents(cancellation).stream(), Stream.of(why))
                    .toList();
        }
    }

    /** Lists an analysis that has a compilation. This reads every operator of the actions concerned. */
    public static Listing of(Analysis analysis, Cancellation cancellation) {
        Compilation compilation = analysis.compilation().orElseThrow();
        Origins origins = new Origins(analysis);
        List<Row> rows = new ArrayList<>();
        int total = 0;
        for (CompiledAction action : compilation.actions()) {
            if (compilation.isIndeterminate(action)) {
                List<Row> effects = effects(action, origins, cancellation);
                total += effects.size();
                String note = Counts.of(effects.size(), "effect");
                rows.add(new ActionRow(action.symbol(), RowKind.ACTION, note, true, later -> effects));
            }
        }
        String summary = Counts.of(total, "indeterminate effect") + " in " + Counts.of(rows.size(), "action") + ".";
        return new Listing(analysis, rows, rows.isEmpty() ? none(analysis) : summary);
    }

    private static String none(Analysis analysis) {
        return analysis.hasDomainErrors()
                ? "No indeterminate effects among the actions that compile, but the text has errors."
                : "No indeterminate effects: the state before an action always settles the state after it.";
    }

    private static List<Row> effects(CompiledAction action, Origins origins, Cancellation cancellation) {
        List<Row> effects = new ArrayList<>();
        for (Operator operator : action.operators()) {
            cancellation.check();
            OperatorRows parts = new OperatorRows(origins, action, operator);
            for (Operator.IndeterminateEffect effect : operator.indeterminate()) {
                Row why = LazyRow.why(effects.isEmpty(), later -> origins.twoOutcomes(operator, effect.atom(), later));
                effects.add(new InstanceEffect(operator.instance(), parts.indeterminate(effect), why));
            }
        }
        return effects;
    }
}
