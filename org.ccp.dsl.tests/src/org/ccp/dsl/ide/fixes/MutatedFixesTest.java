package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.validation.Marked;
import org.ccp.testing.Domains;
import org.ccp.testing.Mutations;
import org.junit.jupiter.api.Test;

class MutatedFixesTest {
    private static final List<String> SAMPLES = List.of(
            "valid/guarded",
            "valid/rooms",
            "valid/gears",
            "valid/spellings",
            "valid/blocks-move",
            "faulty/unstratified",
            "extended/missionaries",
            "extended/doors",
            "extended/power");

    @Test
    void everyFixOfAMutatedSampleLeavesFewerOfItsDiagnostic() {
        Set<Code> cured = EnumSet.noneOf(Code.class);
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 720); seed++) {
            String text = Mutations.slip(Domains.read(SAMPLES.get(seed % SAMPLES.size())), new Random(seed * 7919L));
            try {
                tryAllFixes(text, cured);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ":\n" + text + "\n" + failure, failure);
            }
        }
        assertThat(cured).hasSizeGreaterThanOrEqualTo(10);
    }

    @Test
    void aMutatedProblemNeverBreaksTheChecksOrTheFixes() {
        String domain = Marked.BLOCKS + "Causes(on(x, y), -ontable(x)). Causes(on(x, b), lit(red)).\n";
        String problem =
                "Problem(p, {on(a, b), lit(red), heavy(a), ontable(b)}, exists(x, block) (on(x, c) & x != c)).";
        Set<Code> cured = EnumSet.noneOf(Code.class);
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 500); seed++) {
            String text = domain + Mutations.slip(problem, new Random(seed * 7919L));
            Analysis analysis = analyze(text);
            assertThat(analysis.compilation().isPresent()).as(text).isEqualTo(count(analysis, Code.SYNTAX) == 0);
            for (Diagnostic diagnostic : analysis.diagnostics()) {
                if (!QuickFixes.of(analysis, diagnostic, Cancellation.NEVER).isEmpty()) {
                    cured.add(diagnostic.code());
                }
            }
        }
        assertThat(cured).contains(Code.UNDECLARED, Code.UNBOUND_VARIABLE, Code.ILLEGAL_INITIAL_STATE);
    }

    private static void tryAllFixes(String text, Set<Code> cured) {
        Analysis analysis = analyze(text);
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            for (Fix fix : QuickFixes.of(analysis, diagnostic, Cancellation.NEVER)) {
                String mended = TextEdit.apply(text, fix.edits());
                assertThat(count(analyze(mended), diagnostic.code()))
                        .as(fix.title())
                        .isLessThan(count(analysis, diagnostic.code()));
                assertThat(mended.lines()).containsAll(fix.preview(text).lines().toList());
                cured.add(diagnostic.code());
            }
        }
    }

    private static long count(Analysis analysis, Code code) {
        return analysis.diagnostics().stream()
                .filter(found -> found.code() == code)
                .count();
    }

    private static Analysis analyze(String text) {
        return Domains.analyze(text);
    }
}
