package org.ccp.dsl.formats.golog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Finding;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.testing.Compiled;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GologGeneratorTest {
    private static final String GROUND_ONLY = Domains.read("reported/export-ground-only");

    private static final String AWKWARD =
            """
            Domain(number, {007, 7, Herd, tür-1, table, dynamic, 99999999999999999999}). % halt(1).
            Domain(mod, {table, dynamic}). Static(end_of_file). Static(volatile). Static(member(x, y), mod(x) & mod(y)).
            Fluent(length(S), number(S) & S != dynamic). Fluent(length_). Fluent(write). Fluent(Grün(a, ä), mod(a) & mod(ä)).
            Fluent(holds(_), mod(_)). Complex(is(A), mod(A)). Defined(is(A), forall(y, mod) (write <-> exists(a, mod) holds(a))).
            Action(pi(s), mod(s)). Precond(pi(s), s != table -> end_of_file | volatile & member(s, table)).
            Effect(pi(s), is(s), Grün(s, s)). Effect(pi(s), true, holds(s)). Effect(pi(s), true, -length(007)).
            Action(public). Precond(public, true). Effect(public, length(7), write). Effect(public, true, length(table)).
            """;

    private Prolog prolog;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        prolog = new Prolog(folder);
    }

    private static boolean isDeterminate(Compiled domain) {
        return domain.compilation().findings().stream().noneMatch(Finding.Indeterminacy.class::isInstance);
    }

    @Test
    void reachesTheCompilersStatesInTheExamples() throws Exception {
        var walks = new GologWalks(prolog);
        try (Stream<Path> files =
                Stream.concat(Files.list(Path.of("..", "examples")), Files.list(Path.of("domains", "extended")))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".ccp"))
                    .sorted()
                    .toList()) {
                var domain = Compiled.of(Files.readString(file));
                if (isDeterminate(domain)) {
                    walks.add(domain);
                }
            }
        }
        assertThat(walks.check()).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reachesTheCompilersStatesInRandomDomains(boolean extended) throws Exception {
        var walks = new GologWalks(prolog);
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 80); seed++) {
            var domain = Compiled.of(extended ? RandomExtendedDomain.text(seed) : RandomDomain.small(seed));
            if (domain.analysis().compilation().isPresent() && isDeterminate(domain)) {
                walks.add(domain);
            }
        }
        assertThat(walks.check()).isGreaterThan(300);
    }

    @Test
    void awkwardNamesImplicitPreconditionsAndGroundAxiomsKeepTheirMeaning() throws Exception {
        var walks = new GologWalks(prolog);
        assertThat(walks.add(Compiled.of(AWKWARD)))
                .contains("% Renamed: length is length__ here.", "% Renamed: pi is pi_ here.", "number_('007').")
                .doesNotContain("halt(1)", "Renamed: length_ ");
        assertThat(walks.add(Compiled.of(GROUND_ONLY))).contains("light has ground axioms", "ground_add(light(1), ");
        walks.add(Compiled.of(Domains.read("valid/blocked-effect")));
        assertThat(walks.check()).isGreaterThan(60);
    }

    @Test
    void aUsersFileAddsObjectsAndTheInitialSituation() throws Exception {
        var theory = new StringBuilder();
        var request = GeneratorRequest.everything("a\n:- halt(1).\r:- halt(1).");
        OutputFormat.GOLOG.write(Compiled.example("blocks-hand").analysis(), request, theory, Cancellation.NEVER);
        assertThat(
                        prolog.with("theory.pl", theory.toString())
                                .run(
                                        """
                                :- consult(theory).
                                block(d).
                                ontable(1, s0). on(2, 1, s0). ontable(3, s0). on(d, 3, s0).
                                main :-
                                    S = do(unstack(d, 3), s0),
                                    forall(poss(A, S), writeln(A)),
                                    forall(on(X, Y, do(stack(d, floor), S)), writeln(X-Y)).
                                """))
                .containsExactlyInAnyOrder("stack(d,2)", "stack(d,3)", "putdown(d)", "2-1");
    }

    @Test
    void noPredicateThatPrologProtectsIsDefined() throws Exception {
        var domain = new StringBuilder("Domain(t, {o}).\n");
        for (String line : prolog.run(
                "main :- forall((predicate_property(system:H, iso), functor(H, N, A)), format('~w ~w~n', [N, A])).")) {
            String[] parts = line.split(" ");
            if (parts[0].matches("(?!true|false)[a-z_]+") && domain.indexOf("(" + parts[0] + "(") < 0) {
                var variables = List.of("a", "b", "c", "d", "e").subList(0, Integer.parseInt(parts[1]) % 6);
                if (!variables.isEmpty()) {
                    domain.append("Static(%s(%s), t(%s)).\n"
                            .formatted(parts[0], String.join(", ", variables), String.join(") & t(", variables)));
                }
            }
        }
        String theory = Compiled.of(domain.toString()).text(OutputFormat.GOLOG);
        assertThat(theory).contains("atom_length_/2");
        assertThat(prolog.with("theory.pl", theory).run(":- consult(theory).\nmain :- t(X), writeln(X)."))
                .containsExactly("o");
    }

    @Test
    void refusesAnIndeterminateEffectByName() {
        assertThatThrownBy(() -> Compiled.of(Domains.read("valid/self-cause")).text(OutputFormat.GOLOG))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("wait leaves p undetermined");
    }

    @Test
    void warnsOfGroundAxioms() throws Exception {
        List<OutputWarning> warnings = new ArrayList<>();
        var request = GeneratorRequest.everything("d").withWarnings(warnings::add);
        OutputFormat.GOLOG.write(Compiled.of(GROUND_ONLY).analysis(), request, new StringBuilder(), Cancellation.NEVER);
        assertThat(warnings).singleElement().asString().contains("light has no general operator");
    }

    @Test
    void oneInstanceGetsGroundAxioms() throws Exception {
        assertThat(Compiled.example("monkey").text(OutputFormat.GOLOG, Atom.ground("climb", List.of("2"))))
                .contains("poss(climb(2), S)", "ground_add(climb(2), onbox(2), _).")
                .doesNotContain("climb(1)", "goto");
    }

    /** Counts inferences, which unlike time are the same on every machine. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lit(S); ''",
                "other(S); Fluent(other). Effect(press, other <-> lit, -other). Effect(press, other <-> -lit, other)."
            })
    void aFluentTakesStepsLinearInTheHistory(String query, String more) throws Exception {
        String theory =
                Compiled.of(Domains.read("reported/export-toggle") + more).text(OutputFormat.GOLOG);
        List<String> lines = prolog.with("theory.pl", theory)
                .run(
                        """
            :- consult(theory).
            history(0, s0) :- !.
            history(N, do(press, S)) :- M is N - 1, history(M, S).
            steps(N) :- history(N, S), statistics(inferences, Before),
                call_with_inference_limit((%s -> Value = true ; Value = false), 1000000, !),
                statistics(inferences, After), Steps is After - Before, writeln(Value), writeln(Steps).
            main :- steps(102), steps(1003).
            """
                                .formatted(query));
        assertThat(List.of(lines.get(0), lines.get(2))).containsExactly(more.isEmpty() ? "false" : "true", "true");
        assertThat(Integer.parseInt(lines.get(3))).isLessThan(12 * Integer.parseInt(lines.get(1)));
    }
}
