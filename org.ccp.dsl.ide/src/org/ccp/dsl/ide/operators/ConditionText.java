package org.ccp.dsl.ide.operators;

import java.util.Optional;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.result.EffectCondition;
import org.ccp.dsl.diagnostics.Limits;

/** A condition as the views show it, with a note if it is too long to read. */
record ConditionText(String text, Optional<String> shortfall) {
    private static final int MOST_CHARACTERS = 2000;

    /** May run the solver. */
    static ConditionText of(EffectCondition condition, Function<Expression, String> print, Cancellation cancellation) {
        return condition
                .write(cancellation)
                .map(formula -> of(print.apply(formula)))
                .orElseGet(() -> new ConditionText(
                        "\u2026",
                        Optional.of("cut short: a cycle of rules makes it longer than "
                                + Limits.format(Limit.CONDITION_SIZE.most()) + " literals")));
    }

    static ConditionText of(String whole) {
        int space = whole.lastIndexOf(' ', MOST_CHARACTERS);
        return whole.length() <= MOST_CHARACTERS || space < 0
                ? new ConditionText(whole, Optional.empty())
                : new ConditionText(
                        whole.substring(0, space) + " \u2026", Optional.of("cut short: a compiled file has all of it"));
    }

    /** A row's note, followed by the shortfall. */
    String note(String usual) {
        return shortfall
                .map(words -> usual.isEmpty() ? words : usual + "; " + words)
                .orElse(usual);
    }
}
