package org.ccp.dsl.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class DotGeneratorTest {
    private static String draw(String text) {
        return DotGenerator.draw(Domains.analyze(text), Cancellation.NEVER);
    }

    private static List<String> edges(String dot, String... having) {
        return dot.lines()
                .filter(line ->
                        line.contains(" -> ") && List.of(having).stream().allMatch(line::contains))
                .map(line ->
                        line.substring(0, line.indexOf('[')).replace("\"", "").strip())
                .toList();
    }

    @Test
    void edgesHaveKindsAndSigns() {
        String dot = draw(
                """
                Fluent(p). Fluent(q). Static(s). Complex(c). Defined(c, p -> q). Causes(-p, -q).
                Action(a). Precond(a, true). Effect(a, s, p).""");
        assertThat(edges(dot, "dashed", "label=\"+\"")).containsExactly("q -> c");
        assertThat(edges(dot, "dashed", "tee")).containsExactly("p -> c");
        assertThat(edges(dot, "solid", "tee", "odot")).containsExactly("p -> q");
        assertThat(edges(dot, "solid", "label=\"+\"")).containsExactly("a -> p");
        assertThat(edges(dot, "dotted")).containsExactly("s -> p");
        assertThat(edges(dot, "penwidth=1]")).hasSize(5);
        assertThat(dot).contains("\"s\", shape=hexagon", "\"a\", shape=box", "\"c\", shape=ellipse, peripheries=2");
    }

    @Test
    void onlyCyclesThatLeaveAnEffectOpenAreThick() {
        String dot = draw(
                """
                Fluent(p). Fluent(q). Fluent(r). Fluent(s). Fluent(t). Fluent(u).
                Causes(p, q). Causes(q, p). Causes(q, t). Causes(r, -s). Causes(s, -r). Causes(u, u).
                Action(a). Precond(a, true).""");
        assertThat(edges(dot, "penwidth=3.5")).containsExactly("p -> q", "q -> p", "u -> u");
        assertThat(edges(dot, "penwidth=1.6")).containsExactly("r -> s", "s -> r");
        assertThat(edges(dot, "penwidth=1]")).containsExactly("q -> t");
    }

    @Test
    void namesAreNeverKeywords() {
        assertThat(draw("Fluent(node). Action(edge). Precond(edge, true). Effect(edge, true, node)."))
                .contains("\"node\" [label=\"node\"", "\"edge\" -> \"node\" [");
    }
}
