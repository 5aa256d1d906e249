package org.ccp.dsl.formats.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.Evidence;
import org.ccp.testing.Compiled;
import org.junit.jupiter.api.Test;

class EvidenceTextTest {
    @Test
    void aLabelClaimsNoMoreThanIsKnown() {
        var analysis = Compiled.of("Fluent(p).\nCauses(p, p)").analysis();
        var rule = analysis.description().orElseThrow().statements().get(0);
        assertThat(EvidenceText.label(new Evidence(Optional.empty(), List.of()), analysis))
                .isEqualTo("proved for any number of objects");
        assertThat(EvidenceText.label(
                        new Evidence(Optional.of(new Generalization.Tested(rule, 4)), List.of()), analysis))
                .isEqualTo("not proved, only tested with up to 4 objects of each type");
        var premise = new Generalization.AcyclicFacts(List.of("next"), rule);
        assertThat(EvidenceText.label(new Evidence(Optional.empty(), List.of(premise)), analysis))
                .isEqualTo(
                        "proved for any number of objects, if the facts of next close no cycle of the rule in line 2");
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
        var domainClass =
                new DomainClass(Optional.of(new DomainClass.ClassObstacle(rule, "it is odd")), Optional.empty());
        assertThat(EvidenceText.domainClass(domainClass, analysis))
                .containsExactly("Domain class: simple-II", "Not simple-I because of line 2 (it is odd): Causes(p, q)");
    }
}
