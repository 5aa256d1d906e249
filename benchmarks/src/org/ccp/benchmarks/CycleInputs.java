package org.ccp.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Domains in which all the atoms of a fluent lie on one cycle of rules, under the paper's causation. */
final class CycleInputs {
    private CycleInputs() {}

    /** Gears of which any may mesh with any, since no facts say which do. */
    static String openGears(int count) {
        return """
        Domain(gear, {1..%d}).
        Static(meshed(g, h), gear(g) & gear(h)).
        Fluent(turning(g), gear(g)).
        Causes(meshed(g, h) & turning(g), turning(h)). Causes(meshed(g, h) & -turning(g), -turning(h)).
        Action(start(g), gear(g)). Precond(start(g), -turning(g)). Effect(start(g), turning(g)).
        Action(stop(g), gear(g)). Precond(stop(g), turning(g)). Effect(stop(g), -turning(g)).
        """
                .formatted(count);
    }

    /** Lines that are fed through switches from two breakers. A random tree and one more switch join them. */
    static String switchedNetwork(int lines) {
        Random random = new Random(1);
        List<String> joins = new ArrayList<>();
        for (int number = 1; number <= lines; number++) {
            int one = number < lines ? number + 1 : 1;
            int other = number < lines ? number - random.nextInt(Math.min(number, 3)) : lines;
            joins.add("joins(%d, %d, %d)".formatted(1000 + number, one, other));
            joins.add("joins(%d, %d, %d)".formatted(1000 + number, other, one));
        }
        return """
        Domain(line, {1..%d}). Domain(switch, {1001..%d}). Domain(breaker, {east, west}).
        Domain(device, breaker + switch).
        Static(joins(s, x, y), switch(s) & line(x) & line(y)). Facts(joins, {%s}).
        Static(feeds(b, x), breaker(b) & line(x)). Facts(feeds, {feeds(east, 1), feeds(west, %d)}).
        Fluent(closed(d), device(d)). Fluent(fed(x), line(x)).
        Action(open(d), device(d)). Precond(open(d), closed(d)). Effect(open(d), -closed(d)).
        Action(close(d), device(d)). Precond(close(d), -closed(d)). Effect(close(d), closed(d)).
        Causes(closed(b) & feeds(b, y), fed(y)).
        Causes(fed(x) & closed(s) & joins(s, x, y), fed(y)).
        Causes(-(exists(b, breaker) (closed(b) & feeds(b, y)))
            & -exists(s, switch) exists(x, line) (fed(x) & closed(s) & joins(s, x, y)), -fed(y)).
        """
                .formatted(lines, 1000 + lines, String.join(", ", joins), lines / 2);
    }
}
