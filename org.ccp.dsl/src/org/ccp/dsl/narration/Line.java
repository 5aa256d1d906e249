package org.ccp.dsl.narration;

import java.util.Optional;
import org.ccp.compiler.model.Span;

/**
 * One clause of plain text, with no capital at its start and no full stop.
 *
 * @param source the statement that it rests on
 */
public record Line(Basis kind, String text, Optional<Span> source) {
    /** What a line rests on. */
    public enum Basis {
        /** The state before the action, or an assumption. */
        STATE,
        EFFECT,
        RULE,
        DEFINITION,
        PRECONDITION,
        AXIOM,
        CONSTRAINT,
        FACTS,
        GOAL,
        /** A remark about the other lines, which rests on no statement. */
        REMARK
    }

    static Line remark(String text) {
        return new Line(Basis.REMARK, text, Optional.empty());
    }

    static Line state(String text) {
        return new Line(Basis.STATE, text, Optional.empty());
    }
}
