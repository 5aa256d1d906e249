package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Incoherence;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.LiteralGrounder;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomDomainsTest {
    private static final int SEEDS = Integer.getInteger("ccp.seeds", 700);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void compilesAsTheBruteForceReferenceDoes(boolean extended) {
        Map<String, Integer> domainsWith = new TreeMap<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            String text = extended
                    ? RandomExtendedDomain.text(seed)
                    : seed % 3 == 2 ? RandomDomain.mixed(seed) : RandomDomain.small(seed);
            try {
                check(Domains.describe(text), seed).forEach(kind -> domainsWith.merge(kind, 1, Integer::sum));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ":\n" + text + failure, failure);
            }
        }
        assertThat(domainsWith.remove("NoCost") != null).isEqualTo(extended);
        assertThat(domainsWith)
                .containsOnlyKeys(
                        "Conditional",
                        "ContradictoryEffects",
                        "ImplicitPrecondition",
                        "Incoherent",
                        "Indeterminacy",
                        "NeverExecutable",
                        "NoLegalState")
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThanOrEqualTo(5));
    }

    /** With all shortcuts, and with a subset that the seed picks: a shortcut must not hide another's fault. */
    private static Set<String> check(Description description, int seed) {
        boolean coherent = Compiler.incoherences(description, Cancellation.NEVER).stream()
                .noneMatch(found -> found.kind() == Incoherence.Consequence.INCOHERENT_ATOM);
        assertThat(coherent).isEqualTo(new LiteralGrounder(description).isCoherent());
        if (!coherent) {
            return Set.of("Incoherent");
        }
        BruteForce reference = new BruteForce(description);
        Set<Shortcut> some = EnumSet.allOf(Shortcut.class);
        SplittableRandom random = new SplittableRandom(seed);
        some.removeIf(shortcut -> random.nextBoolean());
        ReferenceCheck.verify(reference, Compiler.compile(description, some, Cancellation.NEVER));
        return ReferenceCheck.verify(reference, Compiler.compile(description, Cancellation.NEVER));
    }
}
