package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.result.Finding;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    static List<Path> domains() throws IOException {
        try (Stream<Path> files = Stream.of(
                        Files.list(Path.of("..", "examples")),
                        Files.list(Path.of("domains", "valid")),
                        Files.list(Path.of("domains", "extended")))
                .flatMap(folder -> folder)) {
            return files.filter(file -> file.toString().endsWith(".ccp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("domains")
    void everyExampleKeepsItsTransitionsOrIsRefused(Path file) throws IOException {
        Analysis analysis = Domains.analyze(Files.readString(file));
        if (isIndeterminate(analysis)) {
            assertThatThrownBy(() -> Export.of(analysis)).isInstanceOf(RefusalException.class);
        } else {
            // Effects that spread along a chain of any length have no operator with parameters.
            assertThat(Export.of(analysis).warnings.isEmpty())
                    .isNotEqualTo(file.getFileName().toString().matches("(gear|above).*"));
            assertThat(new RoundTrip(6).check(analysis)).isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomDomainsKeepTheirTransitions(boolean extended) {
        int seeds = Integer.getInteger("ccp.seeds", 200);
        List<Analysis> compared = new ArrayList<>();
        RandomDomain.forEach(
                seeds,
                seed -> extended
                        ? RandomExtendedDomain.text(seed)
                        : seed % 3 == 2 ? RandomDomain.mixed(seed) : RandomDomain.small(seed),
                (text, description) -> {
                    Analysis analysis = Domains.analyze(text);
                    if (!analysis.hasErrors() && !isIndeterminate(analysis) && new RoundTrip(8).check(analysis) > 0) {
                        compared.add(analysis);
                    }
                });
        assertThat(compared.stream()
                        .filter(analysis -> Export.of(analysis).warnings.isEmpty())
                        .count())
                .as("domains compared at other sizes")
                .isGreaterThan(seeds / 8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fluent(tag(h), heavy(h)) Effect(mark(p), heavy(p), tag(p))",
                "Fluent(tag(g, h), heavy(g) & heavy(h)) Effect(mark(p), heavy(p), tag(p, p))",
                "Fluent(tag(h), heavy(h)) Effect(mark(p), parcel(h), tag(h))",
                "Fluent(tag(h), heavy(h)) Fluent(on(p), parcel(p)) Effect(mark(p), true, on(p)) Causes(on(p), tag(p))"
            })
    void noActionAddsAnAtomOfTheWrongType(String statements) {
        Analysis analysis = Domains.analyze(
                """
                Domain(parcel, {u, v}) Domain(heavy, {v, w1, w2, w3})
                Action(mark(p), parcel(p)) Precond(mark(p), true)
                """
                        + statements);
        assertThat(Export.of(analysis).warnings).isEmpty();
        assertThat(new RoundTrip(16).check(analysis)).isPositive();
    }

    private static boolean isIndeterminate(Analysis analysis) {
        return analysis.compilation().orElseThrow().findings().stream()
                .anyMatch(Finding.Indeterminacy.class::isInstance);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":typing/",
                ":strips/:strips :equality",
                "(p ?x))/(p ?y))",
                "(?x - t)/(?x - object)",
                "?x/?name",
                "(p /(t ",
                "(and (p ?x))/(when (and) (when (and) (p ?x)))",
                "(and)/(not (p ?x))",
                "go/1st",
                "object)/object))",
                "(p ?x - t)/(p ?x)"
            })
    void theReaderRejectsFaults(String edit) {
        String good =
                """
                (define (domain d) (:requirements :strips :typing) (:types t - object) (:predicates (p ?x - t))
                  (:action go :parameters (?x - t) :precondition (and) :effect (and (p ?x))))
                """;
        assertThat(new StrictDomain(good).actions).containsOnlyKeys("go");
        String[] sides = edit.split("/", -1);
        assertThatThrownBy(() -> new StrictDomain(good.replace(sides[0], sides[1])))
                .hasMessageStartingWith("Bad PDDL");
    }
}
