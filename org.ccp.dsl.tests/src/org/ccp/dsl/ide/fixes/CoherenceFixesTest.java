package org.ccp.dsl.ide.fixes;

import org.ccp.dsl.diagnostics.Code;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoherenceFixesTest {
    private static final String DROP = "Drop x != y from the declaration of 'on'";
    private static final String BLOCKS =
            """
            Domain(block, {a, b, c}).
            Fluent(on(x, y), block(x) & block(y) & x != y).
            Fluent(red(x), block(x)).
            Complex(clear(x), block(x)).
            """;

    @Test
    void offersBothOfThePapersCures() {
        Offered.of(Domains.read("faulty/incoherent-atom"), Code.INCOHERENT_ATOM)
                .are("Guard on(y, x) with y != x", DROP)
                .changes("Guard on(y, x) with y != x", "on(y, x))", "(on(y, x) & y != x))")
                .changes(DROP, "block(y) & x != y", "block(y)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            forall(y, block) -on(y, x);             forall(y, block) (y != x -> -on(y, x))
            forall(y, block) (on(y, x) -> red(y));  forall(y, block) (y != x -> on(y, x) -> red(y))
            exists(y, block) (red(y) & on(y, x));   exists(y, block) (red(y) & on(y, x) & y != x)
            exists(y, block) (red(y) | on(y, x));   exists(y, block) (red(y) | (on(y, x) & y != x))
            forall(y, block) (red(y) & -on(y, x));  forall(y, block) (red(y) & -(on(y, x) & y != x))
            """)
    void aGuardLeavesTheRestOfTheBodyItsMeaning(String body, String guarded) {
        Offered.of(BLOCKS + "Defined(clear(x), " + body + ").", Code.INCOHERENT_ATOM)
                .changes("Guard on(y, x) with y != x", body, guarded);
    }

    @Test
    void aGuardIsSpeltAsTheFileIs() {
        String text = Domains.read("valid/blocks-move").replace("block(y)),\nFluent", "block(y) ∧ x ≠ y),\nFluent");
        Offered.of(text, Code.INCOHERENT_ATOM)
                .changes("Guard on(y, x) with y ≠ x", "block)on(y, x)", "block) (on(y, x) ∧ y ≠ x)");
    }

    @Test
    void theActionCanTakeTheInequalityUnderItsOwnNames() {
        String text = BLOCKS
                + """
                Defined(clear(x), red(x)).
                Action(put(top, base), block(top) & block(base)).
                Precond(put(x, y), -on(x, y)).
                """;
        String restrict = "Add top != base to the declaration of 'put'";
        Offered.of(text, Code.INCOHERENT_ATOM)
                .are("Guard on(x, y) with x != y", restrict, DROP)
                .changes("Guard on(x, y) with x != y", "-on(x, y)", "-(on(x, y) & x != y)")
                .changes(restrict, "block(base))", "block(base) & top != base)");
    }

    @Test
    void aTypeCanBeGuardedOrWidened() {
        String text = BLOCKS + "Domain(thing, block + {table}).\nDefined(clear(x), exists(t, thing) red(t)).";
        String widen = "Widen block(x) to thing(x) in the declaration of 'red'";
        Offered.of(text, Code.INCOHERENT_ATOM)
                .are("Guard red(t) with block(t)", widen, "Add 'table' to the type 'block'")
                .changes("Guard red(t) with block(t)", "red(t)", "(red(t) & block(t))")
                .changes(widen, "red(x), block(x)", "red(x), thing(x)");
    }

    @Test
    void aGuardCoversEveryReasonAtOnce() {
        String text = BLOCKS + "Domain(thing, block + {table}).\nDefined(clear(x), exists(t, thing) on(t, x)).";
        Offered.of(text, Code.INCOHERENT_ATOM)
                .only("Guard on(t, x) with block(t) & t != x", "on(t, x)", "(on(t, x) & block(t) & t != x)");
    }

    @Test
    void aSkippedEffectIsCuredAtItsAction() {
        Offered.of(Domains.read("faulty/skipped-effect"), Code.SKIPPED_EFFECT)
                .changes(
                        "Add x != y to the declaration of 'put'",
                        "put(x, y), block(x) & block(y)",
                        "put(x, y), block(x) & block(y) & x != y");
    }
}
