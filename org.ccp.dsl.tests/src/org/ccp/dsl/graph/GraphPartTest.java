package org.ccp.dsl.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;

class GraphPartTest {
    private static final String LAMP =
            """
            Fluent(on). Fluent(lit). Fluent(cold). Fluent(fused). Static(wired). Complex(dark). Defined(dark, -lit).
            Causes(on & -fused, lit). Causes(-on, cold).
            Action(flip). Precond(flip, true). Effect(flip, wired, on).
            Action(reset). Precond(reset, true). Effect(reset, true, -on). Effect(reset, true, -lit).
            Action(on). Precond(on, true). Effect(on, true, fused).
            """;

    private static GraphPart part(String text, String action, String relation) {
        return GraphPart.of(
                CausalGraph.of(Domains.analyze(text), Cancellation.NEVER),
                new GraphFocus(Optional.ofNullable(action), Optional.ofNullable(relation)));
    }

    private static List<String> edges(String text, String action, String relation) {
        return part(text, action, relation).edges().stream()
                .map(edge -> edge.from() + ">" + edge.to())
                .toList();
    }

    @Test
    void anActionLightsOnlyTheRulesThatItsSignsSetOff() {
        assertThat(edges(LAMP, "flip", null))
                .containsExactlyInAnyOrder("flip>on", "wired>on", "on>lit", "fused>lit", "lit>dark");
        assertThat(edges(LAMP, "reset", null))
                .containsExactlyInAnyOrder("reset>on", "reset>lit", "on>cold", "lit>dark");
    }

    @Test
    void anEffectLightsOnlyThePathsToItsFluent() {
        assertThat(edges(LAMP, "reset", "dark")).containsExactlyInAnyOrder("reset>lit", "lit>dark");
        assertThat(edges(LAMP, "flip", "cold")).isEmpty();
    }

    @Test
    void aFluentLightsItsCausesAndResults() {
        assertThat(edges(LAMP, null, "cold")).containsExactlyInAnyOrder("reset>on", "on>cold");
        assertThat(edges(LAMP, null, "wired")).containsExactly("wired>on");
        assertThat(edges(LAMP, null, "fused")).containsExactlyInAnyOrder("on>fused", "fused>lit", "lit>dark");
    }

    @Test
    void anActionIsNotTheFluentOfTheSameName() {
        assertThat(part(LAMP, "on", null).symbols())
                .extracting(symbol -> symbol.kind() + " " + symbol.name())
                .containsExactlyInAnyOrder("ACTION on", "PRIMITIVE fused");
    }

    @Test
    void aCycleThatNeedsNoPushIsLitToo() {
        String text = "Fluent(p). Fluent(q). Fluent(r). Causes(p, q). Causes(q, p). Action(a). Precond(a, true).";
        assertThat(edges(text, "a", "p")).containsExactly("p>q", "q>p");
    }

    @Test
    void aNameThatIsGoneSelectsNothing() {
        GraphPart part = part(LAMP, "gone", null);
        assertThat(part).isEqualTo(GraphPart.whole(part.graph()));
    }

    @Test
    void everyCompiledEffectHasAPath() {
        int effects = 0;
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 150); seed++) {
            String text = seed % 2 == 0 ? RandomDomain.small(seed) : RandomExtendedDomain.text(seed);
            Analysis analysis = Domains.analyze(text);
            if (analysis.compilation().isEmpty()) {
                continue;
            }
            CausalGraph graph = CausalGraph.of(analysis, Cancellation.NEVER);
            for (CompiledAction action : analysis.compilation().orElseThrow().actions()) {
                for (String fluent : changedBy(action)) {
                    var focus = new GraphFocus(Optional.of(action.symbol().name()), Optional.of(fluent));
                    assertThat(GraphPart.of(graph, focus).edges())
                            .as("%s in%n%s", focus, text)
                            .anyMatch(edge -> edge.to().equals(fluent));
                    effects++;
                }
            }
        }
        assertThat(effects).isGreaterThan(100);
    }

    private static Set<String> changedBy(CompiledAction action) {
        Set<String> fluents = new HashSet<>();
        for (Operator operator : action.operators()) {
            operator.add().forEach(atom -> fluents.add(atom.symbol()));
            operator.delete().forEach(atom -> fluents.add(atom.symbol()));
            operator.conditional().forEach(effect -> fluents.add(effect.atom().symbol()));
            operator.indeterminate().forEach(effect -> fluents.add(effect.atom().symbol()));
        }
        return fluents;
    }
}
