package org.ccp.dsl.narration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Step;
import org.ccp.dsl.diagnostics.SourceMap;
import org.junit.jupiter.api.Test;

class StepLinesTest {
    private static Literal p(int object) {
        return new Literal(Atom.ground("p", List.of("" + object)), true);
    }

    private static Step passOn(int from, int statement) {
        var rule = new Statement.Rule(p(0).atom(), p(1), new Span(statement, 1));
        return new Step.Caused(rule, p(from).atom(), p(from + 1));
    }

    private static List<String> told(List<Step> steps) {
        return StepLines.of(steps).stream().map(Line::text).toList();
    }

    @Test
    void likePremisesShareALineButSuppositionsStayApart() {
        List<Step> steps = new ArrayList<>();
        for (int i = 1; i <= 100; i++) {
            steps.add(new Step.Stays(p(i).negated(), true));
            steps.add(new Step.Held(p(-i), i > 1));
        }
        assertThat(told(steps))
                .containsExactly(
                        "p(1), p(2), p(3) and 97 more are false before, and nothing changes them",
                        "suppose p(-1) is true before the action",
                        "p(-2), p(-3), p(-4) and 96 more are true before the action");
    }

    @Test
    void aRunOfOneRuleKeepsItsEnds() {
        assertThat(told(IntStream.range(0, 50).mapToObj(i -> passOn(i, 0)).toList()))
                .containsExactly(
                        "a rule makes p(1) true, given p(0)",
                        "in the same way, p(2), p(3), p(4) and 45 more are true",
                        "a rule makes p(50) true, given p(49)");
    }

    @Test
    void inferencesKeepTheirOrderAndLoseTheirMiddle() {
        assertThat(told(IntStream.range(0, 100).mapToObj(i -> passOn(i, i % 2)).toList()))
                .hasSize(24)
                .startsWith("a rule makes p(1) true, given p(0)", "a rule makes p(2) true, given p(1)")
                .contains("... 77 more steps ...")
                .endsWith("a rule makes p(100) true, given p(99)");
    }

    @Test
    void aQuotationIsOneLineWithoutComments() {
        String text = "Fluent(p). Causes(p, % why not\n    -q).";
        assertThat(Quotation.of(SourceMap.of(text), new Span(11, text.length() - 11)))
                .isEqualTo("Causes(p, -q).");
        assertThat(Quotation.of(SourceMap.of("p & ".repeat(500)), new Span(0, 2000)))
                .hasSizeLessThan(210)
                .endsWith(" ...");
    }
}
