package org.ccp.dsl.ide.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analyzer;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private static Outline outline(String text) {
        return Outline.of(Analyzer.standalone().analyzeWithoutSolver(text, Cancellation.NEVER));
    }

    private static List<String> rows(String text) {
        return outline(text)
                .nodes()
                .map(node -> (node.id().contains("/") ? "  " : "") + node.kind() + " "
                        + (node.label() + " " + node.detail()).strip())
                .toList();
    }

    @Test
    void groupsStatementsUnderTheirSymbolWhereverTheyStand() {
        assertThat(
                        rows(
                                """
                Effect(go(x), true, at(x))
                Domain(t, {a, b}) Fluent(at(x), t(x)) Complex(c) Static(s(x), t(x)) Action(go(x), t(x))
                Functional(at(x), x) Causes(at(a), -at(b)) Axiom(s(a)) Facts(s, {s(a)})
                Precond(go(x), -at(x) /* not yet */ &
                    s(x))
                Defined(c, at(a)) Effect(go(a), c, -at(b))
                """))
                .containsExactly(
                        "TYPE t = {a, b}",
                        "PRIMITIVE at(x) : t",
                        "COMPLEX c",
                        "  DEFINITION at(a)",
                        "STATIC s(x) : t",
                        "  FACTS 1 fact",
                        "ACTION go(x) : t",
                        "  EFFECT at(x)",
                        "  PRECONDITION -at(x) & s(x)",
                        "  EFFECT -at(b) for go(a) if c",
                        "RULE at(x) for at most one x",
                        "RULE -at(b) if at(a)",
                        "AXIOM s(a)");
    }

    @Test
    void keepsStatementsThatHaveMistakes() {
        assertThat(rows("Fluent(p(x)) Precond(p(x), true) Effect(b, true, q)\nAction(a,\n  ("))
                .containsExactly(
                        "PRIMITIVE p(x) : ?", "PRECONDITION true for p(x)", "EFFECT q for b", "MALFORMED Action(a, (");
    }

    @Test
    void idsAreUniqueAndADeclarationKeepsIts() {
        assertThat(outline("Action(a) Action(a) Axiom(true) Axiom(true)")
                        .nodes()
                        .map(OutlineNode::id))
                .doesNotHaveDuplicates();
        assertThat(outline("Axiom(true) Action(a)").roots().get(1).id())
                .isEqualTo(outline("Action(a)").roots().get(0).id());
    }

    @Test
    void findsTheStatementAtTheCaret() {
        Outline outline = outline("Action(a)   Precond(a, true)");
        assertThat(outline.at(9).orElseThrow().label()).isEqualTo("a");
        assertThat(outline.at(11).orElseThrow().label()).isEqualTo("a");
        assertThat(outline("% note\nAction(a)").at(3)).isEmpty();
        assertThat(outline.at(12).orElseThrow().label()).isEqualTo("true");
    }
}
