package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.ccp.compiler.control.Cancellation.NEVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Facts;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.testing.Domains;
import org.ccp.testing.LiteralCosts;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PddlProblemTest {
    private static final List<Set<FormatOption>> VARIANTS =
            List.of(Set.of(), Set.of(FormatOption.UNTYPED), Set.of(FormatOption.GROUND), Set.of(FormatOption.values()));
    private static final String ROOMS =
            """
            Domain(room, {1, 2, hall}). Domain(lit, {2, hall, yard}). Domain(key, {Key, key}).
            Domain(place, {1, 2, hall, yard}).
            Static(door(x, y), room(x) & room(y)). Facts(door, {door(1, hall), door(hall, 2), door(2, 1)}).
            Static(fits(k), key(k)).
            Fluent(in(x), room(x)). Causes(in(x) & x != y, -in(y)).
            Complex(inside). Defined(inside, -in(hall)).
            Action(go(x, y), room(x) & room(y)). Precond(go(x, y), in(x) & door(x, y)).
            Effect(go(x, y), true, in(y)).
            """;

    static List<Path> examples() throws IOException {
        try (var files =
                Stream.concat(Files.list(Path.of("..", "examples")), Files.list(Path.of("domains", "extended")))) {
            return files.filter(file -> file.toString().endsWith(".ccp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExamplesProblemsBehaveAsInTheSimulator(Path file) throws IOException {
        Analysis analysis = Domains.analyze(Files.readString(file));
        assertThat(problems(analysis)).isNotEmpty();
        if (analysis.diagnostics().stream().noneMatch(found -> found.code().id().equals("indeterminate-effect"))) {
            walk(analysis);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "false",
                "in(2) | -inside",
                "inside <-> (in(1) & fits(Key))",
                "exists(x, lit) (room(x) & in(x))",
                "forall(x, place) ((room(x) & in(x)) -> lit(x))",
                "exists(x, room) (in(x) & door(x, hall) & x != 2)"
            })
    void aGoalKeepsItsMeaning(String goal) throws IOException {
        walk(Domains.analyze(ROOMS + "Problem(p, {in(1), fits(Key)}, " + goal + ")."));
    }

    @Test
    void randomCostsGetTheirValues() {
        List<String> walked = new ArrayList<>();
        RandomDomain.forEach(Integer.getInteger("ccp.seeds", 220), RandomExtendedDomain::text, (text, description) -> {
            if (description.hasCosts() && !text.contains("Static")) {
                Analysis analysis = Domains.analyze(text + "Problem(p, {}, true).");
                if (analysis.diagnostics().stream()
                        .noneMatch(found -> found.isError() || found.code() == Code.INDETERMINATE_EFFECT)) {
                    assertThatNoException().isThrownBy(() -> walk(analysis));
                    walked.add(Export.of(analysis).text);
                }
            }
        });
        assertThat(walked).filteredOn(domain -> domain.contains("(sum: ")).hasSizeGreaterThan(5);
    }

    @Test
    void nothingElseIsNamedLikeAFunction() throws IOException {
        Analysis analysis = Domains.analyze(
                """
                Domain(t, {a, b, total-cost}). Fluent(at(fee), t(fee)).
                Quantity(fee(x), t(x)). Facts(fee, {fee(a) = 0, fee(total-cost) = 7}). Quantity(test).
                Action(fee(fee), t(fee)). Precond(fee(fee), true). Effect(fee(fee), at(fee)). Cost(fee(x), fee(x)).
                Problem(fee, {}, forall(fee, t) at(fee)).
                """);
        walk(analysis);
        assertThat(Export.of(analysis).text).contains("action fee -> fee-2", "domain test -> test-2", "(fee ?fee-2)");
    }

    @Test
    void whatOnlyAGoalNeedsIsDeclaredInItsProblem() throws IOException {
        Analysis analysis = Domains.analyze("Fluent(p). Fluent(q). Action(a). Precond(a, q). Effect(a, true, p)."
                + " Problem(plain, {}, p). Problem(either, {q}, p | -q).");
        assertThat(Export.of(analysis).domain.requirements).containsExactly(":strips");
        assertThat(read(analysis, 0, Set.of()).requirements).isEmpty();
        assertThat(read(analysis, 1, Set.of()).requirements)
                .containsExactly(":disjunctive-preconditions", ":negative-preconditions");
    }

    @Test
    void problemsGetLegalNamesThatDiffer() throws IOException {
        Analysis analysis =
                Domains.analyze("Fluent(p). Problem(Tür, {}, p). Problem(tur, {}, p). Problem(problem, {}, p).");
        assertThat(List.of(read(analysis, 0, Set.of()), read(analysis, 1, Set.of()), read(analysis, 2, Set.of())))
                .extracting(problem -> problem.name)
                .containsExactly("tur-2", "tur", "problem-2");
    }

    private static List<Problem> problems(Analysis analysis) {
        assertThat(analysis.diagnostics()).noneMatch(diagnostic -> diagnostic.isError());
        return analysis.description().orElseThrow().statements(Problem.class);
    }

    private static StrictProblem read(Analysis analysis, int index, Set<FormatOption> options) throws IOException {
        Problem problem = problems(analysis).get(index);
        var export =
                new PddlExport(analysis, GeneratorRequest.everything("test").withOptions(options), NEVER);
        var domain = new StringBuilder();
        var text = new StringBuilder();
        export.writeDomain(domain);
        export.writeProblem(problem, text);
        return new StrictProblem(domain.toString(), text.toString());
    }

    /** On a random walk from each problem's start, PDDL has the same states and the same verdicts on the goal. */
    private static void walk(Analysis analysis) throws IOException {
        List<Problem> problems = problems(analysis);
        Description description = analysis.description().orElseThrow();
        for (Set<FormatOption> options : VARIANTS) {
            Export export = Export.of(analysis, options.toArray(FormatOption[]::new));
            for (Problem problem : problems) {
                StrictProblem read = read(analysis, problems.indexOf(problem), options);
                WorldState state =
                        analysis.compilation().orElseThrow().simulator().initialState(problem);
                Set<List<String>> atoms = read.init;
                Random random = new Random(1);
                long totalCost = 0;
                for (int step = 0; step < 8; step++) {
                    Set<Atom> expected = new HashSet<>(state.trueAtoms());
                    description.statements(Facts.class).forEach(facts -> expected.addAll(facts.atoms()));
                    assertThat(atoms).isEqualTo(export.state(expected, description, totalCost));
                    assertThat(read.isGoal(atoms)).isEqualTo(state.holds(problem.goal()));
                    List<Atom> applicable = state.applicable(NEVER);
                    if (applicable.isEmpty()) {
                        break;
                    }
                    Atom instance = applicable.get(random.nextInt(applicable.size()));
                    totalCost += new LiteralCosts(description).of(instance).orElseThrow();
                    state = state.outcomes(instance, 1, NEVER).get(0);
                    atoms = export.apply(read.interpreter, instance, atoms).orElseThrow();
                }
            }
        }
    }
}
