package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class QuickFixesTest {
    private static final String BLOCKS =
            """
            Domain(block, {1..3}).
            Domain(colour, {red, green}).
            Fluent(on(x, y), block(x) & block(y)).
            Fluent(ontable(x), block(x)).
            """;

    private static Offered faulty(Code code) {
        return Offered.of(Domains.read("faulty/" + code.id()), code);
    }

    @Test
    void insertsMissingPunctuation() {
        faulty(Code.SYNTAX).only("Insert ','", "on(x, y) -ontable", "on(x, y), -ontable");
        Offered.of(BLOCKS + "Causes(on(x, y), -ontable(x).", Code.SYNTAX)
                .only("Insert ')'", "-ontable(x)", "-ontable(x))");
    }

    @Test
    void usesTheNearestNameAtEveryUse() {
        Offered.of(BLOCKS + "Causes(on_table(1), -on_table(2)).", Code.UNDECLARED)
                .changes("Change to 'ontable'", "on_table(1), -on_table(2)", "ontable(1), -ontable(2)");
    }

    @Test
    void declaresANameWithTheTypesOfItsUse() {
        String declaration = "Fluent(painted(x, y), block(x) & colour(y))";
        Offered.of(BLOCKS + "Causes(ontable(x), painted(x, red)).", Code.UNDECLARED)
                .only("Declare " + declaration, "Causes", declaration + ".\nCauses");
    }

    @Test
    void declaresAnActionWithAPreconditionInTheFilesStyle() {
        Offered.of("domain(t, {a});\r\nfluent(p(x), t(x));\r\n  effect(go(v), true, p(v));", Code.UNDECLARED)
                .only(
                        "Declare action(go(v), t(v))",
                        "effect(",
                        "action(go(v), t(v));\r\n  precond(go(v), true);\r\n  effect(");
    }

    @Test
    void declaresATypeAndListsANumber() {
        Offered.of(BLOCKS + "Fluent(in(r), room(r)).", Code.UNDECLARED)
                .only("Declare the type 'room'", "green}).", "green}).\nDomain(room, {room1, room2}).");
        Offered.of(BLOCKS + "Causes(true, ontable(4)).", Code.UNDECLARED)
                .only("Add '4' to the type 'block'", "1..3", "1..4");
    }

    @Test
    void removesADuplicateAndKeepsItsComment() {
        faulty(Code.DUPLICATE).only("Remove this statement", "Fluent(ontable(y), block(y)).  %", "%");
    }

    @Test
    void mergesPreconditionsWithoutCapture() {
        String text = BLOCKS
                + """
                Action(lift(x), block(x)).
                Precond(lift(x), ontable(x) | on(x, 1)).
                Precond(lift(y), -exists(x, block) on(x, y)).
                """;
        Offered.of(text, Code.DUPLICATE)
                .are("Merge into the first precondition", "Remove this statement")
                .changes(
                        "Merge into the first precondition",
                        "ontable(x) | on(x, 1)).\nPrecond(lift(y), -exists(x, block) on(x, y))",
                        "(ontable(x) | on(x, 1)) & -exists(z, block) on(z, x))");
    }

    @Test
    void changesADeclarationsKind() {
        Offered.of(BLOCKS + "Defined(ontable(x), -on(x, 1)).", Code.WRONG_KIND)
                .only("Make 'ontable' a complex fluent", "Fluent(ontable", "Complex(ontable");
    }

    @Test
    void offersNoFixThatAddsAnError() {
        Offered.of(BLOCKS + "Defined(ontable(x), -on(x, 1)). Causes(true, ontable(1)).", Code.WRONG_KIND)
                .are();
        Offered.of(
                        Domains.read("faulty/unbound-variable").replace(" & y != x", "") + "Fluent(p).",
                        Code.UNBOUND_VARIABLE)
                .are();
    }

    @Test
    void offersAFixThatBringsOutAnErrorElsewhere() {
        String text = Domains.read("faulty/blocks-hand-as-printed").replace("holding(x) & clear(y)", "holdng(x)");
        assertThat(Offered.of(text, Code.UNDECLARED).results()).containsKey("Change to 'holding'");
    }

    @Test
    void withoutTimeForTheSolverOnlyFixesThatDoNotNeedItAreOffered() {
        assertThat(impatientFixes("faulty/undeclared")).contains("Change to 'ontable'");
        assertThat(impatientFixes("valid/blocked-effect")).isEmpty();
    }

    private static List<String> impatientFixes(String sample) {
        Analysis analysis = Domains.analyze(Domains.read(sample));
        return QuickFixes.of(analysis, analysis.diagnostics().get(0), Duration.ZERO, Cancellation.NEVER).stream()
                .map(Fix::title)
                .toList();
    }

    @Test
    void mendsSignatures() {
        faulty(Code.BAD_SIGNATURE)
                .only("Add block(y) to the signature", "near(x, y), block(x)", "near(x, y), block(x) & block(y)");
        Offered.of(BLOCKS + "Fluent(tint(c)). Causes(true, tint(red)).", Code.BAD_SIGNATURE)
                .only("Add colour(c) to the signature", "tint(c)", "tint(c), colour(c)");
        Offered.of(BLOCKS + "Fluent(tint(red), colour(red)).", Code.BAD_SIGNATURE)
                .only("Rename the variable 'red' to 'x'", "tint(red), colour(red)", "tint(x), colour(x)");
        Offered.of(BLOCKS + "Fluent(near(x, x), block(x)).", Code.BAD_SIGNATURE)
                .only("Rename this 'x' to 'y'", "near(x, x), block(x)", "near(x, y), block(x) & block(y)");
        Offered.of(BLOCKS + "Fluent(tint(c), block(c) & colour(c)).", Code.BAD_SIGNATURE)
                .are("Remove colour(c)", "Remove block(c)")
                .changes("Remove block(c)", "block(c) & colour(c)", "colour(c)");
    }

    @Test
    void addsAnObjectToAType() {
        faulty(Code.TYPE_MISMATCH).only("Add 'red' to the type 'block'", "b, c}", "b, c, red}");
    }

    @Test
    void quantifiesAVariable() {
        faulty(Code.UNBOUND_VARIABLE)
                .are("Quantify with exists(y, block)", "Quantify with forall(y, block)")
                .changes("Quantify with exists(y, block)", "on(y, x) & y != x", "exists(y, block) (on(y, x) & y != x)");
    }

    @Test
    void addsAMissingStatementBelowTheComment() {
        faulty(Code.MISSING_PRECOND)
                .only("Add Precond(lift(x), true)", "missing-precond\n", "missing-precond\nPrecond(lift(x), true).\n");
        faulty(Code.MISSING_DEFINITION)
                .only("Add Defined(clear(x), true)", "-definition\n", "-definition\nDefined(clear(x), true).\n");
    }

    @Test
    void usesTheObjectThatWasMeant() {
        faulty(Code.SUSPECT_VARIABLE).only("Change to 'monkey'", "monky", "monkey");
    }

    @Test
    void parenthesisesEitherReading() {
        String body = "(y != x & on(y, x)) & -ontable(x)";
        faulty(Code.QUANTIFIER_SCOPE)
                .are("End the quantifier before -ontable(x)", "Keep -ontable(x) inside the quantifier")
                .changes(
                        "End the quantifier before -ontable(x)",
                        "-exists(y, block) " + body,
                        "(-exists(y, block) (y != x & on(y, x))) & -ontable(x)")
                .changes("Keep -ontable(x) inside the quantifier", body, "(" + body + ")");
    }
}
