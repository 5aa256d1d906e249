package org.ccp.dsl.syntax;

import static org.ccp.dsl.validation.Marked.assertMarked;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.validation.Marked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxFaultTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Causes(on(x, y) [syntax:-]ontable(x)).",
                "Causes(on(x [syntax:y]), -ontable(x)).",
                "Causes(on(x, y) & [syntax:,] -ontable(x)).",
                "Causes(on(x, y), -ontable(x)[syntax:.]",
                "Causes(on(x, y), -ontable(x[syntax:)]",
                "Causes(on(x, y), -ontable(x[syntax:)]\nCauses(ontable(x), -on(x, y))",
                "Causes(on(x, y)[syntax:,]\nCauses(ontable(x), -on(x, y)).",
                "Causes(on(x, y), -ontable(x))[syntax:)].",
                "Effect(drop(x)[syntax:)].",
                "Fluent(near(x, y)), [syntax:block](x) & block(y)).",
                "Fluent([syntax:not]).",
                "Fluent [syntax:p].",
                "[syntax:Flunet](p). Causes(p, -lit(red)).",
                "Axiom(forall [syntax:x] heavy(x)).",
                "Axiom(heavy(a) [syntax:#] heavy(b)).",
                "Domain(size, {1..[syntax:n]}).",
                "Domain(size, {[syntax:3..1]}).",
                "[syntax:/*] never closed",
                "[syntax:\u0001]\u0002"
            })
    void pointsAtTheFirstTokenThatCannotBeRight(String marked) {
        Marked.single(marked);
    }

    @Test
    void saysWhatIsMissingAndWhereItGoes() {
        Diagnostic fault = Marked.single("Causes(on(x [syntax:y]), -ontable(x)).");
        assertEquals("expected ',' or ')', but found 'y'", fault.message());
        assertEquals(new Detail.Insertion(fault.span().offset() - 1, ","), fault.detail());
    }

    @Test
    void namesTheBracketThatAStatementLacks() {
        Diagnostic fault = Marked.single("Axiom(heavy(a[syntax:)]\nAxiom(heavy(b))");
        assertEquals("expected ')' to close Axiom(...) after ')'", fault.message());
        assertEquals(new Detail.Insertion(fault.span().end(), ")"), fault.detail());
    }

    @Test
    void malformedDeclarationsCauseNoFurtherErrors() {
        assertMarked(
                """
                Domain(block, {a [syntax:b], 1}).
                Fluent(on(x, y), block(x) [syntax:block](y)).
                Action(go). Precond(go, on(a, b) &[syntax:)].
                Action(stay). Precond(stay, on(a, 1)).
                """);
    }

    @Test
    void otherStatementsAreStillChecked() {
        assertMarked(
                Marked.BLOCKS
                        + """
                Causes(on(x, y) [syntax:-]ontable(x)).
                Causes([arity:on(x)], -[undeclared:flying](x)).
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "p -> ", "p <-> ", "forall(x, t) "})
    void nestingPastTheLimitIsOneError(String level) {
        Analysis analysis = analyze("Domain(t, {o}) Static(p) Axiom(" + level.repeat(50_000) + "p)");
        assertEquals(
                List.of(Code.LIMIT),
                analysis.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @Test
    void nestingAtTheLimitIsFine() {
        String formula = "(p | q & ".repeat(Limits.NESTING) + "p" + ")".repeat(Limits.NESTING);
        assertMarked("Static(p) Static(q) Axiom(" + formula + ")");
    }

    @Test
    void aTextPastTheLimitIsOneError() {
        assertMarked("[limit:]" + "Fluent(p) ".repeat(Limits.CHARACTERS / 10 + 1));
    }

    private static Analysis analyze(String text) {
        return Analyzer.standalone().analyze(text, Cancellation.NEVER);
    }
}
