package org.ccp.compiler.result;

import java.util.Locale;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;

/**
 * A condition of an effect, on the state before the action. One that follows a costly cycle of rules is written only
 * when it is first read, and may then turn out to be too long. Safe to read from any thread.
 */
public abstract class EffectCondition {
    public static EffectCondition of(Expression formula) {
        return new EffectCondition() {
            @Override
            public Optional<Expression> atHand() {
                return Optional.of(formula);
            }

            @Override
            public Optional<Expression> write(Cancellation cancellation) {
                return atHand();
            }

            @Override
            public Optional<Expression> writeIfCheap(Cancellation cancellation) {
                return atHand();
            }
        };
    }

    /** The formula; empty if writing it was put off. Never runs the solver. */
    public abstract Optional<Expression> atHand();

    /** The formula; empty if it is past {@link Limit#CONDITION_SIZE}. May run the solver. */
    public abstract Optional<Expression> write(Cancellation cancellation);

    /** The formula if it takes little work. Whether it does is the same at every call. */
    public abstract Optional<Expression> writeIfCheap(Cancellation cancellation);

    /** As {@link #write}, but ends in a {@code LimitException} that names the effect's atom if there is no formula. */
    public Expression require(Atom atom, Cancellation cancellation) {
        return write(cancellation).orElseThrow(() -> new LimitException(tooLong(atom), Span.NONE));
    }

    /** Tells the user that a condition for the atom cannot be written. */
    public static String tooLong(Atom atom) {
        return String.format(
                Locale.ROOT, "a condition for %s needs more than %,d literals", atom, Limit.CONDITION_SIZE.most());
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof EffectCondition condition
                && write(Cancellation.NEVER).equals(condition.write(Cancellation.NEVER));
    }

    @Override
    public final int hashCode() {
        return write(Cancellation.NEVER).hashCode();
    }

    @Override
    public final String toString() {
        return atHand().map(Object::toString).orElse("a condition that was put off");
    }
}
