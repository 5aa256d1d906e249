package org.ccp.compiler.control;

import java.util.Locale;
import org.ccp.compiler.model.Span;

/** The sizes past which the compiler refuses, so that it neither runs for hours nor runs out of memory. */
public enum Limit {
    ATOMS(500_000, "the domain has more than %,d atoms; use smaller types or fewer parameters"),
    /** Counts the instances that are worked out one by one. */
    INSTANCES(
            2_000_000, "the domain has more than %,d possible action instances; use smaller types or fewer parameters"),
    /** Counts also the instances that are renamings of others, which take far less memory. */
    LISTED_INSTANCES(
            5_000_000, "the domain has more than %,d possible action instances; use smaller types or fewer parameters"),
    GROUNDING_STEPS(
            50_000_000,
            "putting objects for the variables takes more than %,d steps; use smaller types or fewer variables"),
    GROUND_SIZE(12_000_000, "the ground formulas have more than %,d parts; use smaller types or fewer variables"),
    SPELT_OUT_SIZE(
            2_000_000, "with its quantifiers spelt out, this formula has more than %,d parts; use smaller types"),
    CONDITION_SIZE(20_000, "a condition of this action needs more than %,d literals; use smaller types");

    private final long most;
    private final String message;

    Limit(long most, String message) {
        this.most = most;
        this.message = message;
    }

    public long most() {
        return most;
    }

    /** Throws a {@link LimitException} at the span if the amount is past this limit. */
    public void check(long amount, Span span) {
        if (amount > most) {
            throw new LimitException(wording(), span);
        }
    }

    public boolean isCauseOf(LimitException exception) {
        return exception.getMessage().equals(wording());
    }

    private String wording() {
        return String.format(Locale.ROOT, message, most);
    }
}
