package org.ccp.dsl.ide.hover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.testing.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoversTest {
    private static Hover at(Caret caret) {
        return new Hovers(caret.analysis()).at(caret.offset()).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            true, ^at(        # primitive fluent    # at(t: thing, r: room)
            at(^robot, to)    # object              # robot: thing
            {^1..3}           # object              # 1: ball, thing
            Functional(at(^t  # free variable       # t: thing
            exists(^t         # quantified variable # t: thing
            door(^from        # parameter           # from: room
            ^thing(t)         # type                # thing
            """)
    void saysWhatANameIs(String piece, String noun, String signature) {
        assertThat(at(Caret.inRooms(piece)))
                .extracting(Hover::noun, Hover::signature)
                .containsExactly(noun, signature);
    }

    @Test
    void anActionShowsDirectAndDerivedEffects() {
        Hover hover = at(Caret.inRooms("Effect(^go"));
        assertThat(hover.sections().get(0).rows())
                .containsExactly(
                        new Hover.HoverRow("Where", "from != to"),
                        new Hover.HoverRow("Precondition", "at(robot, from) & door(from, to)"));
        assertThat(hover.sections().get(1).heading()).isEqualTo("Effects of go(hall, lab), one of 2 instances");
        assertThat(hover.sections().get(1).rows())
                .contains(
                        new Hover.HoverRow("Adds", "at(robot, lab)"),
                        new Hover.HoverRow("Deletes (derived)", "at(robot, hall), empty(lab)"));
    }

    @Test
    void aFaultyFileShowsNoEffects() {
        assertThat(at(Caret.in("Action(^a). Precond(a, q).")).sections())
                .last()
                .isEqualTo(new Hover.Section("Its effects are shown once the file has no errors.", List.of()));
    }

    @Test
    void longListsAreCut() {
        Hover hover = at(Caret.in(
                "Domain(n, {1..100}). Fluent(p(x), n(x)). Action(^a). Precond(a, true). Effect(a, true, p(x))."));
        assertThat(hover.sections().get(1).rows().get(0).code()).endsWith("p(8), \u2026 92 more");
    }

    @Test
    void findsTheCommentThatBelongsToADeclaration() {
        assertThat(at(Caret.in("% far\n\n% <b>one</b>\r\n// two\nFluent(^p).")).comment())
                .isEqualTo("<b>one</b>\ntwo");
        assertThat(at(Caret.in("/**\n * one\n * two\n */\nFluent(^p).")).comment())
                .isEqualTo("one\ntwo");
        assertThat(at(Caret.in("% above\nFluent(^p). % beside")).comment()).isEqualTo("beside");
        assertThat(at(Caret.in("Fluent(q). % of q\nFluent(^p).\n% below")).comment())
                .isEmpty();
    }
}
