package org.ccp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes PDDL tasks whose problem files are large: a robot has to visit every cell of a square grid. */
final class TourInputs {
    private static final String DOMAIN =
            """
            (define (domain tour)
              (:requirements :typing)
              (:types cell)
              (:predicates (beside ?a ?b - cell) (at ?a - cell) (seen ?a - cell))
              (:action step
                :parameters (?from ?to - cell)
                :precondition (and (at ?from) (beside ?from ?to))
                :effect (and (at ?to) (not (at ?from)) (seen ?to))))
            """;

    private TourInputs() {}

    static PddlTask write(int side, Path folder) throws IOException {
        StringBuilder neighbours = new StringBuilder();
        for (int cell = 0; cell < side * side; cell++) {
            if (cell % side > 0) {
                neighbours.append(both(cell, cell - 1));
            }
            if (cell >= side) {
                neighbours.append(both(cell, cell - side));
            }
        }
        String problem =
                "(define (problem all) (:domain tour) (:objects %s - cell) (:init (at c0) %s) (:goal (and %s)))"
                        .formatted(cells(side, "c%d"), neighbours, cells(side, "(seen c%d)"));
        return new PddlTask(
                Files.writeString(folder.resolve("tour-domain.pddl"), DOMAIN),
                Files.writeString(folder.resolve("tour.pddl"), problem));
    }

    private static String both(int one, int other) {
        return "(beside c" + one + " c" + other + ") (beside c" + other + " c" + one + ")\n";
    }

    private static String cells(int side, String format) {
        return IntStream.range(0, side * side).mapToObj(format::formatted).collect(Collectors.joining("\n"));
    }
}
