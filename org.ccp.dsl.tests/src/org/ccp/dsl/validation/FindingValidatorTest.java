package org.ccp.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.dsl.validation.Marked.assertMarked;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingValidatorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fluent(p). [no-legal-state:Causes](true, p). Causes(true, -p).",
                "Fluent(p). Action([never-executable:go]). Precond(go, p & -p).",
                "Fluent(p). Causes(p, p). Action([indeterminate-effect:go]). Precond(go, true).",
                "Fluent(p). Fluent(q). Causes(q, -p). Action([implicit-precondition:go]). Precond(go, true)."
                        + "Effect(go, true, p)."
            })
    void aFindingStandsOnItsStatement(String marked) {
        assertInstanceOf(Detail.Solved.class, assertMarked(marked).get(0).detail());
    }

    private static Diagnostic only(String text) {
        var found = Analyzer.standalone().analyze(text, Cancellation.NEVER).diagnostics();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Test
    void noLegalStateStandsOnAStatementThatClashes() {
        assertMarked("Fluent(p). Fluent(q). Causes(q, p). [no-legal-state:Causes](true, -q). Causes(true, q).");
    }

    @Test
    void thePapersBlocksWorldLacksARule() {
        String text = Domains.read("faulty/blocks-hand-as-printed");
        Diagnostic found = only(text);
        assertThat(found.message())
                .startsWith("putdown(1) has no possible outcome: ")
                .endsWith("ontable(1) would have to end up both true and false, as nothing makes holding(1) false"
                        + " (3 instances in all)");
        assertThat(found.related())
                .extracting(note ->
                        text.substring(note.span().offset(), note.span().end()).replace(".", ""))
                .containsExactlyInAnyOrder("Effect(putdown(x), true, ontable(x))", "Causes(holding(x), -ontable(x))");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valid/self-cause|if p is false before, it can end with p",
                "valid/gears|depend on each other",
                "valid/blocked-effect|if q is true before, p would have to end up both true and false",
                "faulty/same-place|at(home) would have to end up both true and false",
                "faulty/never-executable|cannot all hold",
                "faulty/no-legal-state|ontable(a) cannot both hold"
            })
    void aMessageShowsItsCase(String domain, String words) {
        Diagnostic found =
                Analyzer.standalone().analyze(Domains.read(domain), Cancellation.NEVER).diagnostics().stream()
                        .filter(each -> each.detail() instanceof Detail.Solved)
                        .findFirst()
                        .orElseThrow();
        assertThat(found.message()).contains(words);
        assertThat(found.related()).isNotEmpty();
    }

    @Test
    void aLargeWitnessGivesAShortDiagnostic() {
        StringBuilder text = new StringBuilder("Fluent(p0). Action(a). Precond(a, true). Effect(a, true, p0).");
        for (int i = 1; i <= 60; i++) {
            text.append("Fluent(p%d). Causes(p%d, p%d).".formatted(i, i - 1, i));
        }
        Diagnostic found = only(text + "Effect(a, true, -p60).");
        assertThat(found.message()).hasSizeLessThan(200);
        assertThat(found.related()).hasSize(8);
        assertThat(found.related().get(7).message()).endsWith("(further steps are left out)");
    }

    @Test
    void allInstancesOfAnActionShareOneDiagnostic() {
        Diagnostic found = Marked.single(
                """
                Action([contradictory-effects:swap](x, y), block(x) & block(y)).
                Precond(swap(x, y), true).
                Effect(swap(x, y), true, ontable(x)).
                Effect(swap(x, y), true, -ontable(y)).
                """);
        assertTrue(found.message().matches("swap\\(a, a\\) .*\\(3 instances in all\\)"), found.message());
    }

    @Test
    void whatPersistsIsDeniedOneByOne() {
        assertThat(Domains.analyze(
                                """
                Fluent(p). Fluent(q). Fluent(r). Causes(-p & q, -r).
                Action(a). Precond(a, -p & q). Effect(a, true, r).
                """)
                        .diagnostics()
                        .get(0)
                        .message())
                .endsWith("as nothing makes p true or q false");
    }
}
