package org.ccp.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization.Evidence;
import org.junit.jupiter.api.Test;

class EvidenceTextTest {
    private static final DomainClass SIMPLE = new DomainClass(Optional.empty(), Optional.empty());
    private static final List<Map<String, Integer>> SIZES =
            List.of(Map.of("a", 3, "b", 1), Map.of("a", 4, "b", 1), Map.of("a", 5, "b", 1));

    @Test
    void aLabelClaimsNoMoreThanIsKnown() {
        assertThat(EvidenceText.label(new Evidence(false, SIZES, true), SIMPLE))
                .isEqualTo("checked at 3 sizes (a 3..5, b 1)");
        assertThat(EvidenceText.label(new Evidence(true, SIZES, true), SIMPLE))
                .startsWith("proved for every size by Theorem 2 (effects on primitive fluents), the rest checked");
        assertThat(EvidenceText.label(new Evidence(true, SIZES, false), SIMPLE))
                .startsWith("proved for this size and larger")
                .endsWith("may be wrong with fewer objects than the source has");
    }

    @Test
    void spellsOutTheRuleBehindAFunctional() {
        var compiled = Compiled.of("Domain(t, {a, b}). Fluent(at(x), t(x)).\nFunctional(at(x), x).");
        assertThat(EvidenceText.domainClass(compiled.compilation().generalizer().domainClass(), compiled.analysis()))
                .containsExactly(
                        "Domain class: simple-II",
                        "Not simple-I because of line 2 (its variable x is not in its conclusion): Functional(at(x), x),"
                                + " short for Causes(at(x) & x != x2, -at(x2))");
    }

    @Test
    void quotesTheStatementThatKeepsADomainOut() {
        var analysis =
                Compiled.of("Fluent(p). Fluent(q).\nCauses(p, % why\n q)").analysis();
        var rule = analysis.description().orElseThrow().statements().get(0);
        var domainClass = new DomainClass(Optional.of(new DomainClass.Obstacle(rule, "it is odd")), Optional.empty());
        assertThat(EvidenceText.domainClass(domainClass, analysis))
                .containsExactly("Domain class: simple-II", "Not simple-I because of line 2 (it is odd): Causes(p, q)");
    }
}
