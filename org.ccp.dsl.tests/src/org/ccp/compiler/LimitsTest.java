package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Limit;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.testing.Domains;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every limit of the compiler can be reached, and then says what is too large and where. */
class LimitsTest {
    /** @param place the text at which the error must stand */
    private record Excessive(String domain, String message, String place) {}

    private static Excessive past(Limit limit) {
        return switch (limit) {
            case ATOMS -> new Excessive("Domain(t, {1..800}). Fluent(big(x, y), t(x) & t(y)).", "500,000 atoms", "big");
            case INSTANCES -> new Excessive(
                    "Domain(t, {1..130}). Action(many(x, y, z), t(x) & t(y) & t(z)). Precond(many(x, y, z), x + 1 > 0).",
                    "2,000,000 possible action instances",
                    "many");
            case LISTED_INSTANCES -> new Excessive(
                    "Domain(t, {1..180}). Action(many(x, y, z), t(x) & t(y) & t(z)). Precond(many(x, y, z), true).",
                    "5,000,000 possible action instances",
                    "many");
            case GROUNDING_STEPS -> new Excessive(
                    "Domain(t, {1..20}). Static(s(x, y), t(x) & t(y) & x != y). Axiom("
                            + joined(12, "forall(v%d, t)", " ") + " (v1 != v2 -> s(v1, v2))).",
                    "50,000,000 steps",
                    "Axiom(");
            case GROUND_SIZE -> new Excessive(
                    """
                    Domain(t, {1..150}). Fluent(r(x, y), t(x) & t(y)).
                    Causes(r(x, y) & r(y, z) & r(z, y), -r(x, z)).
                    """,
                    "12,000,000 parts",
                    "Causes(");
            case SPELT_OUT_SIZE -> new Excessive(
                    """
                    Domain(t, {1..130}). Fluent(p(x), t(x)). Action(go).
                    Precond(go, forall(x, t) forall(y, t) forall(z, t) (p(x) | p(y) | p(z))).
                    """,
                    "2,000,000 parts",
                    "Precond(");
            case CONDITION_SIZE -> new Excessive(
                    "Domain(t, {1..150}). Static(bit(x), t(x)). Fluent(r). Action(go). Precond(go, -r). Effect(go, "
                            + joined(150, "bit(%d)", " <-> ")
                            + " <-> forall(x, t) (bit(x) <-> forall(y, t) bit(y)), r).",
                    "20,000 literals",
                    "go");
        };
    }

    private static String joined(int count, String format, String separator) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @EnumSource(Limit.class)
    void isAnErrorAtItsCause(Limit limit) {
        Excessive input = past(limit);
        assertThat(Domains.analyze(input.domain()).diagnostics())
                .filteredOn(Diagnostic::isError)
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code()).isEqualTo(Code.LIMIT);
                    assertThat(error.message()).contains(input.message());
                    assertThat(input.domain().substring(error.span().offset())).startsWith(input.place());
                });
    }
}
