package org.ccp.dsl.ide.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** STRIPS domains whose actions mostly move tokens between fluents, so that rules often hold and often just fail to. */
final class RandomTokenDomain {
    private static final List<List<String>> PLACES = List.of(
            List.of("at(x, u)", "at(x, v)", "held(x)", "at(y, u)"),
            List.of("here(u)", "here(v)", "idle", "held(x)"),
            List.of("free(u)", "at(x, u)", "at(y, u)", "free(v)"));

    private final Random random;

    private RandomTokenDomain(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** The types have the objects {@code {a, b}} and {@code {l, m}}. */
    static String of(long seed) {
        return new RandomTokenDomain(seed).text();
    }

    private String text() {
        StringBuilder text = new StringBuilder(
                """
            Domain(t, {a, b}). Domain(s, {l, m}).
            Fluent(at(x, u), t(x) & s(u)). Fluent(held(x), t(x)). Fluent(here(u), s(u)). Fluent(free(u), s(u)). Fluent(idle).
            """);
        for (int number = random.nextInt(2, 5); number > 0; number--) {
            text.append(action("do" + number + "(x, y, u, v)"));
        }
        return text.toString();
    }

    private String action(String head) {
        Set<String> required = new LinkedHashSet<>();
        Set<String> adds = new LinkedHashSet<>();
        for (int move = random.nextInt(1, 3); move > 0; move--) {
            List<String> places = new ArrayList<>(
                    PLACES.get(random.nextInt(PLACES.size())).subList(0, random.nextInt(8) == 0 ? 4 : 3));
            Collections.shuffle(places, random);
            required.add(places.get(0));
            adds.add(places.get(1));
        }
        StringBuilder text = new StringBuilder("Action(" + head + ", t(x) & t(y) & s(u) & s(v) & u != v"
                + (random.nextBoolean() ? " & x != y" : "") + ").\n");
        text.append("Precond(" + head + ", " + String.join(" & ", required) + ").\nEffect(" + head + ", "
                + String.join(" & ", adds) + ").\n");
        for (String atom : required) {
            if (!adds.contains(atom) && random.nextInt(12) > 0) {
                text.append("Effect(" + head + ", "
                        + (atom.startsWith("at(")
                                        && atom.endsWith("u)")
                                        && adds.toString().matches(".*at\\(., u.*")
                                ? "x != y, "
                                : "")
                        + "-" + atom + ").\n");
            }
        }
        return text.toString();
    }
}
