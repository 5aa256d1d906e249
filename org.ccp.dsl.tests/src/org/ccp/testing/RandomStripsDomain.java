package org.ccp.testing;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded domain with one action, {@code go}, which mostly has the shape of STRIPS and sometimes just misses it. */
public final class RandomStripsDomain {
    private final Random random;

    private RandomStripsDomain(long seed) {
        // Neighbouring seeds would start with nearly the same choice.
        random = new Random(new Random(seed).nextLong());
    }

    public static String text(long seed) {
        return new RandomStripsDomain(seed).domain();
    }

    private String domain() {
        return """
                Domain(t, {a, b, c}). Domain(few, {a, b}).
                Fluent(p(x), t(x)). Fluent(q(x, y), t(x) & t(y)). Fluent(r). Fluent(s(x), few(x)).
                Static(open(x), t(x)).
                Static(near(x, y), t(x) & t(y)). Facts(near, {near(a, b), near(b, a), near(%s, c)}).
                Action(go(x, y, z), t(x) & t(y) & %s(z)).
                Precond(go(x, y, z), %s).
                %s
                %s
                """
                .formatted(
                        pick("a", "b", "c"),
                        pick("t", "few"),
                        some(this::conjunct, " & "),
                        some(this::effect, "\n"),
                        pick("", "", "", "Causes(r, -p(a)).", "Complex(all). Defined(all, forall(x, t) p(x))."));
    }

    private String conjunct() {
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> test();
            case 3 -> pick("", "-") + "open(" + term() + ")";
            case 4 -> pick("(few(z) & s(z))", "--r", "-(r | p(y))", "true");
            default -> literal();
        };
    }

    private String effect() {
        String action = random.nextInt(20) == 0 ? pick("go(y, x, z)", "go(x, y, a)") : "go(x, y, z)";
        String condition = random.nextInt(20) == 0 ? literal() : pick("true", test(), test() + " & " + test());
        String literal = random.nextInt(20) == 0 ? pick("s(x)", "-s(z)", "-p(w)") : literal();
        return "Effect(" + action + ", " + condition + ", " + literal + ").";
    }

    private String test() {
        return switch (random.nextInt(5)) {
            case 0 -> pick("", "-") + "near(" + term() + ", " + term() + ")";
            case 1 -> pick("", "-") + "few(" + pick("x", "y", "z") + ")";
            case 2 -> "(" + test() + pick(" | ", " -> ") + test() + ")";
            default -> pick("x", "y") + pick(" != ", " != ", " = ") + term();
        };
    }

    private String literal() {
        return pick("", "-") + pick("r", "p(" + term() + ")", "p(" + term() + ")", "q(" + term() + ", " + term() + ")");
    }

    private String term() {
        return pick("x", "y", "z", "x", "y", "z", "a");
    }

    private String some(Supplier<String> part, String separator) {
        return Stream.generate(part).limit(1 + random.nextInt(4)).collect(Collectors.joining(separator));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
