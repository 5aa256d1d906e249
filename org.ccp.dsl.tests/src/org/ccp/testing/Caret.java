package org.ccp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;

/** A text with a caret, which tests write as {@code ^}. */
public record Caret(String text, int offset) {
    public static final String ROOMS =
            """
            Domain(room, {hall, lab}).
            Domain(ball, {1..3}).
            Domain(thing, ball + {robot}).

            % Where a thing is.
            Fluent(at(t, r), thing(t) & room(r)).
            Fluent(at-ease).
            Complex(empty(r), room(r)).
            Defined(empty(r), -exists(t, thing) at(t, r)).
            Static(door(a, b), room(a) & room(b)).
            Functional(at(t, r), r).
            Action(go(from, to), room(from) & room(to) & from != to).
            Precond(go(from, to), at(robot, from) & door(from, to)).
            Effect(go(from, to), true, at(robot, to)).
            """;

    public static Caret in(String marked) {
        return new Caret(marked.replace("^", ""), marked.indexOf('^'));
    }

    /** {@link #ROOMS}, with the caret at the first place that reads like the marked piece. */
    public static Caret inRooms(String piece) {
        Caret inner = in(piece);
        assertThat(ROOMS).contains(inner.text);
        return new Caret(ROOMS, ROOMS.indexOf(inner.text) + inner.offset);
    }

    public Analysis analysis() {
        return Analyzer.standalone().analyze(text, Cancellation.NEVER);
    }
}
