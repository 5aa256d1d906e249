package org.ccp.dsl.ide.hover;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;

/** The compiled effects of an action's first instance. */
final class SampleEffects {
    private static final int CONDITIONS = 4;

    private final List<Hover.HoverRow> rows = new ArrayList<>();

    private SampleEffects(Operator operator, Set<Atom> direct) {
        if (!operator.implicitPrecondition().equals(Expression.TRUE)) {
            rows.add(new Hover.HoverRow("Also needs", Brief.text(print(operator.implicitPrecondition()))));
        }
        addAtoms("Adds", operator.add(), direct);
        addAtoms("Deletes", operator.delete(), direct);
        addLines(
                "Conditional",
                operator.conditional(),
                effect -> effect.atom()
                        + effect.condition()
                                .atHand()
                                .map(formula -> " iff before: " + print(formula))
                                .orElse(", through a cycle of rules"));
        addLines("Indeterminate", operator.indeterminate(), effect -> effect.atom()
                .toString());
    }

    static Hover.Section of(String name, Analysis analysis) {
        return analysis.compilation()
                .flatMap(compilation -> compilation.action(name))
                .map(SampleEffects::of)
                .orElseGet(() -> note(
                        analysis.hasDomainErrors()
                                ? "Its effects are shown once the file has no errors."
                                : "Its effects have not been computed yet."));
    }

    private static Hover.Section of(CompiledAction action) {
        return action.firstOperator()
                .map(operator -> of(action, operator))
                .orElseGet(() -> note("No instance of this action can be carried out."));
    }

    private static Hover.Section of(CompiledAction action, Operator operator) {
        String sample = Brief.text(operator.instance().toString());
        if (action.isDeferred()) {
            sample += ", one of many instances";
        } else if (action.instanceCount().compareTo(BigInteger.ONE) > 0) {
            sample += String.format(Locale.ROOT, ", one of %,d instances", action.instanceCount());
        }
        List<Hover.HoverRow> rows = new SampleEffects(operator, action.directlyAffected(operator.instance())).rows;
        return new Hover.Section(
                (rows.isEmpty() ? "Nothing is changed by " : "Effects of ") + sample, List.copyOf(rows));
    }

    private static Hover.Section note(String text) {
        return new Hover.Section(text, List.of());
    }

    private void addAtoms(String label, List<Atom> atoms, Set<Atom> direct) {
        Map<Boolean, List<Atom>> parts = atoms.stream().collect(Collectors.partitioningBy(direct::contains));
        if (!parts.get(true).isEmpty()) {
            rows.add(new Hover.HoverRow(label, Brief.list(parts.get(true))));
        }
        if (!parts.get(false).isEmpty()) {
            rows.add(new Hover.HoverRow(label + " (derived)", Brief.list(parts.get(false))));
        }
    }

    private <T> void addLines(String label, List<T> effects, Function<T, String> show) {
        if (!effects.isEmpty()) {
            rows.add(new Hover.HoverRow(label, Brief.list(effects, show, "\n", CONDITIONS)));
        }
    }

    private static String print(Expression expression) {
        return ExpressionPrinter.PLAIN.print(expression);
    }
}
