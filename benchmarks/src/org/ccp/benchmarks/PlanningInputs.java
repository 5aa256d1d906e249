package org.ccp.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Domains with a problem named {@code timed}, at any size. The problems are drawn with a fixed seed. */
final class PlanningInputs {
    private final Inputs inputs;

    PlanningInputs(Inputs inputs) {
        this.inputs = inputs;
    }

    /** One tower is to become another, in a random order. */
    String blocks(int count) throws IOException {
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(1, count).boxed().toList());
        Collections.shuffle(order, new Random(1));
        List<String> start = new ArrayList<>(List.of("ontable(1)"));
        List<String> goal = new ArrayList<>();
        for (int below = 1; below < count; below++) {
            start.add("on(" + (below + 1) + ", " + below + ")");
            goal.add("on(" + order.get(below) + ", " + order.get(below - 1) + ")");
        }
        return inputs.blocks(count) + problem(start, goal);
    }

    /** Each package has to go from one random place to another. */
    String logistics(int trucks) throws IOException {
        Random random = new Random(1);
        List<String> start = new ArrayList<>();
        List<String> goal = new ArrayList<>();
        for (int truck = 1; truck <= trucks; truck++) {
            start.add("at(" + (10000 + truck) + ", " + (20000 + truck) + ")");
        }
        for (int parcel = 1; parcel <= 5 * trucks; parcel++) {
            start.add("at(" + parcel + ", " + (20001 + random.nextInt(2 * trucks)) + ")");
            goal.add("at(" + parcel + ", " + (20001 + random.nextInt(2 * trucks)) + ")");
        }
        return inputs.logistics(trucks) + problem(start, goal);
    }

    /** The sliding puzzle on a board of three by three, from one of the two states that are furthest from the goal. */
    static String eightPuzzle() {
        int[] tiles = {8, 6, 7, 2, 5, 4, 3, 0, 1};
        List<String> start = IntStream.range(0, tiles.length)
                .filter(cell -> tiles[cell] > 0)
                .mapToObj(cell -> "at(" + tiles[cell] + ", " + (cell + 1) + ")")
                .toList();
        List<String> goal = IntStream.range(1, tiles.length)
                .mapToObj(tile -> "at(" + tile + ", " + tile + ")")
                .toList();
        return """
                Domain(tile, {1..8}). Domain(cell, {1..9}).
                Static(next(a, b), cell(a) & cell(b)).
                Defined(next(a, b), b = a + 3 | a = b + 3 | b = a + 1 & a != 3 & a != 6 | a = b + 1 & b != 3 & b != 6).
                Fluent(at(t, c), tile(t) & cell(c)). Functional(at(t, c), c).
                Action(slide(t, a, b), tile(t) & cell(a) & cell(b)).
                Precond(slide(t, a, b), at(t, a) & next(a, b) & -exists(u, tile) at(u, b)).
                Effect(slide(t, a, b), at(t, b)).
                """
                + problem(start, goal);
    }

    private static String problem(List<String> start, List<String> goal) {
        return "Problem(timed, {" + String.join(", ", start) + "}, " + String.join(" & ", goal) + ").\n";
    }
}
