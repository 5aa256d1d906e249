package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Domains of the planning competitions, modelled with rules, at any size. Their facts are drawn with a fixed seed. */
final class CompetitionInputs {
    private final Path root;
    private final Random random = new Random(1);

    CompetitionInputs(Path root) {
        this.root = root;
    }

    String depot(int crates) throws IOException {
        int places = 3 + crates / 8;
        return resized(
                "depot", Map.of(101, places, 201, 2 + crates / 20, 301, places, 401, 3 + crates / 4, 501, crates));
    }

    String barman(int shots) throws IOException {
        int ingredients = 3 + shots / 8;
        return resized("barman", Map.of(101, ingredients, 201, ingredients, 301, shots - 1, 401, shots))
                + facts("empty-level", 1, row -> "501, 0")
                + facts("dispenses", ingredients, row -> (101 + row) + ", " + (201 + row))
                + facts("first-part", shots - 1, row -> (301 + row) + ", " + any(201, ingredients))
                + facts("second-part", shots - 1, row -> (301 + row) + ", " + any(201, ingredients));
    }

    /** As in the competition's larger problems, a third of the waypoints are visible from each. */
    String rovers(int rovers, int waypoints) throws IOException {
        int objectives = 2 + waypoints / 10;
        List<String> visible = Stream.generate(() -> any(1001, waypoints) + ", " + any(1001, waypoints))
                .distinct()
                .limit(waypoints * waypoints / 3)
                .toList();
        return resized("rovers", Map.of(101, rovers, 201, rovers, 301, rovers, 401, objectives, 1001, waypoints))
                + facts("visible", visible.size(), visible::get)
                + facts(
                        "can-traverse",
                        2 * rovers * waypoints,
                        row -> any(101, rovers) + ", " + visible.get(any(0, visible.size())))
                + facts(
                        "visible-from",
                        objectives * waypoints / 2,
                        row -> any(401, objectives) + ", " + any(1001, waypoints))
                + facts("lander-at", 1, row -> "general, " + visible.get(0).split(", ")[1])
                + facts("analyses-soil", rovers, row -> String.valueOf(any(101, rovers)))
                + facts("analyses-rock", rovers, row -> String.valueOf(any(101, rovers)))
                + facts("store-of", rovers, row -> (201 + row) + ", " + (101 + row))
                + facts("on-board", rovers, row -> (301 + row) + ", " + (101 + row))
                + facts("supports", rovers, row -> (301 + row) + (row % 2 == 0 ? ", colour" : ", sharp"))
                + facts("target", rovers, row -> (301 + row) + ", " + any(401, objectives));
    }

    /** @param counts for the first number of a range in the file, how many objects the range is to have */
    private String resized(String name, Map<Integer, Integer> counts) throws IOException {
        String text = Files.readString(root.resolve("benchmarks/" + name + ".ccp"));
        for (Map.Entry<Integer, Integer> range : counts.entrySet()) {
            int first = range.getKey();
            text = text.replaceAll(
                    "\\{" + first + "\\.\\.\\d+}", "{" + first + ".." + (first + range.getValue() - 1) + "}");
        }
        return text;
    }

    private int any(int first, int count) {
        return first + random.nextInt(count);
    }

    private static String facts(String relation, int rows, IntFunction<String> arguments) {
        return IntStream.range(0, rows)
                .mapToObj(row -> relation + "(" + arguments.apply(row) + ")")
                .distinct()
                .collect(Collectors.joining(",\n", "Facts(" + relation + ", {", "}).\n"));
    }
}
