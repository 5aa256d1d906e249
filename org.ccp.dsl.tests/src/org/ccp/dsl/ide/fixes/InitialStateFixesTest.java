package org.ccp.dsl.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.validation.Marked;
import org.junit.jupiter.api.Test;

class InitialStateFixesTest {
    private static Offered offered(String text, Code code) {
        return Offered.of(Marked.BLOCKS + text, code);
    }

    @Test
    void addsAllAtomsThatRulesImply() {
        offered(
                        "Causes(on(a, b), lit(red)) Causes(lit(red), lit(green)) Problem(p, {on(a, b)}, true)",
                        Code.ILLEGAL_INITIAL_STATE)
                .only(
                        "Add lit(red) and lit(green) to the initial state",
                        "{on(a, b)}",
                        "{on(a, b), lit(red), lit(green)}");
        offered("Causes(true, lit(red)) Problem(p, /* { */ {}, true)", Code.ILLEGAL_INITIAL_STATE)
                .only("Add lit(red) to the initial state", "{}", "{lit(red)}");
    }

    @Test
    void mendsOneOfSeveralFaults() {
        offered(
                        "Causes(on(x, y), -ontable(x)) Problem(p, {on(a, c), ontable(a), on(b, c), ontable(b)}, true)",
                        Code.ILLEGAL_INITIAL_STATE)
                .only("Remove ontable(a) from the initial state", "ontable(a), ", "");
    }

    @Test
    void addsNoAtomThatBreaksAnotherRule() {
        assertThat(offered(
                                "Causes(on(a, b), lit(red)) Causes(ontable(c), -lit(red)) Problem(p, {on(a, b), ontable(c)}, true)",
                                Code.ILLEGAL_INITIAL_STATE)
                        .results())
                .isEmpty();
    }

    @Test
    void removesEntriesButNoComments() {
        offered("Problem(p, {low(a), lit(red), low(b), low(c)}, true)", Code.WRONG_KIND)
                .only("Remove 'low' from the initial state", "low(a), lit(red), low(b), low(c)", "lit(red)");
        offered("Problem(p, {-lit(red), % a, b\n lit(green)}, true)", Code.WRONG_KIND)
                .only("Remove -lit(red) from the initial state", "-lit(red),", "");
        offered("Problem(p, {on(a, a)}, true)", Code.INCOHERENT_ATOM)
                .changes("Remove on(a, a) from the initial state", "on(a, a)", "");
    }

    @Test
    void theFixesOfOtherStatementsApply() {
        offered("Problem(p, {ontabel(a)}, true)", Code.UNDECLARED).changes("Change to 'ontable'", "ontabel", "ontable");
        offered("Problem(p, {lit(gren)}, true)", Code.UNBOUND_VARIABLE).only("Change to 'green'", "gren", "green");
        offered("Problem(p, {}, low(z))", Code.UNBOUND_VARIABLE)
                .are("Quantify with exists(z, block)", "Quantify with forall(z, block)")
                .changes("Quantify with exists(z, block)", "low(z)", "exists(z, block) low(z)");
        offered("Problem(p, {}, exists(z, block) on(z, a))", Code.INCOHERENT_ATOM)
                .changes("Guard on(z, a) with z != a", "on(z, a)", "(on(z, a) & z != a)");
        offered("Problem(p, {}, true)\nProblem(p, {}, false)", Code.DUPLICATE)
                .only("Remove this statement", "Problem(p, {}, false)", "");
    }

    @Test
    void aSpellingFixMayUncoverAnIllegalState() {
        offered("Causes(on(a, b), lit(red)) Problem(p, {on(a, b)}, ontabel(a))", Code.UNDECLARED)
                .changes("Change to 'ontable'", "ontabel", "ontable");
    }
}
