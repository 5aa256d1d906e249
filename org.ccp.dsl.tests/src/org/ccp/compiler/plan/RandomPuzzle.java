package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a seeded random domain with many small actions, so that plans are long and there are several to choose from.
 * Its rules form no cycle, so no effect is indeterminate.
 */
final class RandomPuzzle {
    private static final int FLUENTS = 7;
    private static final int ACTIONS = 14;

    private final Random random;
    private final List<String> readable = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private RandomPuzzle(long seed) {
        random = new Random(seed * 7919);
    }

    static String text(long seed) {
        return new RandomPuzzle(seed).write();
    }

    private String write() {
        for (int fluent = 0; fluent < FLUENTS; fluent++) {
            say("Fluent(p" + fluent + ")");
            readable.add("p" + fluent);
        }
        if (random.nextBoolean()) {
            say("Static(open)");
            readable.add("open");
        }
        if (random.nextBoolean()) {
            say("Complex(near). Complex(far)");
            say("Defined(near, " + condition() + " | far & " + literal() + ")");
            say("Defined(far, " + condition() + " | near & " + literal() + ")");
            readable.addAll(List.of("near", "far"));
        }
        if (random.nextInt(3) == 0) {
            say("Constraint(" + literal() + " | " + literal() + " | " + literal() + ")");
        }
        if (random.nextInt(3) == 0) {
            say("Causes(p0 & -p1, " + signed("p2") + ")");
        }
        for (int action = 0; action < ACTIONS; action++) {
            action("act" + action);
        }
        return text.toString();
    }

    private void action(String name) {
        say("Action(" + name + "). Precond(" + name + ", " + condition() + ")");
        random.ints(0, FLUENTS)
                .distinct()
                .limit(1 + random.nextInt(3))
                .boxed()
                .toList()
                .forEach(fluent -> say("Effect(" + name + ", " + (random.nextInt(3) == 0 ? condition() : "true") + ", "
                        + signed("p" + fluent) + ")"));
    }

    private String condition() {
        return literal()
                + List.of("", " & " + literal(), " & (" + literal() + " | " + literal() + ")")
                        .get(random.nextInt(3));
    }

    private String literal() {
        return signed(readable.get(random.nextInt(readable.size())));
    }

    private String signed(String atom) {
        return random.nextBoolean() ? atom : "-" + atom;
    }

    private void say(String statement) {
        text.append(statement).append(".\n");
    }
}
