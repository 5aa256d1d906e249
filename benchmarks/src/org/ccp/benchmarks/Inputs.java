package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The domains that are timed, at any size. */
final class Inputs {
    private final Path root;

    Inputs(Path root) {
        this.root = root;
    }

    String monkey() throws IOException {
        return Files.readString(root.resolve("examples/monkey.ccp"));
    }

    String blocks(int count) throws IOException {
        return Files.readString(root.resolve("examples/blocks-hand.ccp")).replace("{1..3}", "{1.." + count + "}");
    }

    /** Rules that name six of the blocks. */
    String namedBlocks(int count) throws IOException {
        return blocks(count) + "Causes(ontable(2), -on(3, 4)). Causes(on(5, 6), -ontable(7)).";
    }

    String logistics(int trucks) throws IOException {
        return Files.readString(root.resolve("benchmarks/logistics.ccp"))
                .replace("{1..5}", "{1.." + 5 * trucks + "}")
                .replace("{10001..10001}", "{10001.." + (10000 + trucks) + "}")
                .replace("{20001..20002}", "{20001.." + (20000 + 2 * trucks) + "}");
    }

    String sokoban(int side) throws IOException {
        List<String> facts = new ArrayList<>();
        for (int cell = 1; cell <= side * side; cell++) {
            if (cell % side != 0) {
                facts.add(next(cell, cell + 1, "east") + ", " + next(cell + 1, cell, "west"));
            }
            if (cell + side <= side * side) {
                facts.add(next(cell, cell + side, "south") + ", " + next(cell + side, cell, "north"));
            }
        }
        return Files.readString(root.resolve("benchmarks/sokoban.ccp"))
                .replace("{1..4}", "{1.." + side * side + "}")
                .replace("Facts(next, {})", "Facts(next, {" + String.join(",\n", facts) + "})");
    }

    private static String next(int from, int to, String direction) {
        return "next(" + from + ", " + to + ", " + direction + ")";
    }

    /** A ring of stations, with a cable across it from every fifth. An action may close a switch only at a live one. */
    String network(int stations) throws IOException {
        return Files.readString(root.resolve("examples/power.ccp"))
                .replace("{1..5}", "{1.." + stations + "}")
                .replace("a = 5 & b = 1", "a = " + stations + " & b = 1 | exists(k, station) (a = 5 * k & b = a + 7)")
                .replace("Precond(close(a), -closed(a))", "Precond(close(a), -closed(a) & live(a))");
    }

    /** One train, so that each action turns or stops every gear. */
    static String foundedGears(int count) {
        return """
        Causation(founded).
        Domain(gear, {1..%d}).
        Static(meshed(g, h), gear(g) & gear(h)). Defined(meshed(g, h), h = g + 1 | g = h + 1).
        Fluent(turning(g), gear(g)).
        Causes(meshed(g, h) & turning(g), turning(h)). Causes(meshed(g, h) & -turning(g), -turning(h)).
        Action(start(g), gear(g)). Precond(start(g), -turning(g)). Effect(start(g), turning(g)).
        Action(stop(g), gear(g)). Precond(stop(g), turning(g)). Effect(stop(g), -turning(g)).
        """
                .formatted(count);
    }

    /** Each atom causes the next, and any of them can be set. */
    static String chain(int length) {
        return "Domain(n, {0.." + length + "}). Fluent(p(x), n(x)).\n"
                + lines(length, link -> "Causes(p(" + link + "), p(" + (link + 1) + ")).")
                + "Action(set(x), n(x)). Precond(set(x), -p(x)). Effect(set(x), true, p(x)).";
    }

    /** The same, but one action sets the first atom under a condition, so every effect is conditional. */
    static String conditionalChain(int length) {
        return chain(length).replaceAll("Action.*", "Fluent(q). Action(go). Precond(go, true). Effect(go, q, p(0)).");
    }

    /** Pairs of gears that drive each other, each of which every action leaves undetermined. */
    static String gears(int count) {
        return "Domain(gear, {0.." + (count - 1) + "}). Fluent(turning(g), gear(g)).\n"
                + lines(count, gear -> "Causes(turning(" + gear + "), turning(" + (gear ^ 1) + ")).")
                + "Action(spin(g), gear(g)). Precond(spin(g), -turning(g)). Effect(spin(g), true, turning(g)).";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
