package org.ccp.dsl.narration;

import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * One clause of plain text, with no capital at its start and no full stop.
 *
 * @param source the statement that it rests on
 */
public record Line(Kind kind, String text, Optional<Span> source) {
    /** What a line rests on. */
    public enum Kind {
        /** The state before the action, or an assumption. */
        STATE,
        EFFECT,
        RULE,
        DEFINITION,
        PRECONDITION,
        AXIOM,
        FACTS,
        /** A word about the other lines. */
        REMARK
    }

    static Line remark(String text) {
        return new Line(Kind.REMARK, text, Optional.empty());
    }

    static Line state(String text) {
        return new Line(Kind.STATE, text, Optional.empty());
    }
}
