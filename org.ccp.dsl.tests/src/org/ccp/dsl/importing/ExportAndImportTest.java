package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.ccp.dsl.formats.pddl.PddlNames;
import org.ccp.testing.Domains;
import org.ccp.testing.LegalStateProver;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Exports a domain and a problem as PDDL, imports them again, and compares the two along a random walk. */
class ExportAndImportTest {
    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (var files =
                Stream.concat(Files.list(Path.of("..", "examples")), Files.list(Path.of("domains", "extended")))) {
            return files.filter(file -> file.toString().endsWith(".ccp") && !file.endsWith("gears.ccp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleComesBackTheSame(Path file) throws IOException {
        Analysis source = Domains.analyze(Files.readString(file));
        assertThat(compare(source, Set.of(), true)).isPositive();
        assertThat(compare(source, Set.of(FormatOption.UNTYPED), false)).isPositive();
    }

    @Test
    void randomDomainsComeBackTheSame() throws IOException {
        int seeds = Integer.getInteger("ccp.seeds", 120);
        int compared = 0;
        for (int seed = 0; seed < seeds; seed++) {
            String text = seed % 2 == 0 ? RandomExtendedDomain.text(seed) : RandomDomain.small(seed);
            Optional<Analysis> source = withProblem(text, new Random(seed));
            if (source.isPresent()
                    && compare(source.get(), seed % 4 < 2 ? Set.of() : Set.of(FormatOption.UNTYPED), true) > 0) {
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(seeds / 8);
    }

    /** The domain with a problem that starts in a random legal state, if PDDL can express it. */
    private static Optional<Analysis> withProblem(String text, Random random) {
        Analysis plain = Domains.analyze(text);
        // With Facts for its open relations, an instance that seldom has an outcome may have none, which is an error.
        Set<Code> unfit = Set.of(Code.INDETERMINATE_EFFECT, Code.IMPLICIT_PRECONDITION);
        if (plain.hasErrors() || plain.diagnostics().stream().anyMatch(found -> unfit.contains(found.code()))) {
            return Optional.empty();
        }
        Description description = plain.description().orElseThrow();
        Set<String> closed = description.statements(Statement.Facts.class).stream()
                .map(Statement.Facts::symbol)
                .collect(Collectors.toSet());
        description.symbols(Symbol.Category.COMPLEX).forEach(symbol -> closed.add(symbol.name()));
        return new LegalStateProver(description)
                .sample(Expression.TRUE, random)
                .map(state -> state.stream()
                        .filter(atom -> !closed.contains(atom.symbol()))
                        .map(Atom::toString)
                        .sorted()
                        .toList())
                .map(atoms -> Domains.analyze(text + "\nProblem(sampled, {" + String.join(", ", atoms) + "}, true)."));
    }

    /** Imports the problem for the source itself, and if asked also together with the exported domain. */
    private int compare(Analysis source, Set<FormatOption> options, boolean withDomain) throws IOException {
        Statement.Problem problem = Imported.problem(source);
        var export = new PddlExport(
                source, GeneratorRequest.everything("exported").withOptions(options), Cancellation.NEVER);
        var domain = new StringBuilder();
        var task = new StringBuilder();
        export.writeDomain(domain);
        export.writeProblem(problem, task);
        var reader = export.stepReader();
        String story = source.text() + domain + task;

        if (withDomain) {
            ImportResult whole = Imported.of(domain.toString(), task.toString());
            Function<Atom, Atom> original =
                    step -> reader.apply(Stream.concat(Stream.of(step.symbol()), step.objects().stream())
                                    .toList())
                            .orElseThrow();
            PddlNames names = new PddlNames(source.description().orElseThrow());
            Analysis copy = Imported.last(whole, folder);
            walk(
                    source,
                    copy,
                    original,
                    atom -> inCopy(atom, names, copy),
                    story + Imported.text(whole, 0) + Imported.text(whole, 1));
        }

        Path file = Imported.write(folder.resolve("source.ccp"), source.text());
        ImportResult alone = Imported.of(new ImportInput(file, source.text()), folder, task.toString());
        return walk(
                source,
                Imported.last(alone, folder),
                Function.identity(),
                atom -> atom,
                story + Imported.text(alone, 0));
    }

    /** A fluent that no action changes may have become a type, and the types of another may have become narrower. */
    private static Expression inCopy(Atom atom, PddlNames names, Analysis copy) {
        Description description = copy.description().orElseThrow();
        String name = names.predicate(atom.symbol());
        List<String> objects = atom.objects().stream().map(names::object).toList();
        List<String> types = description.symbols().stream()
                .filter(symbol -> !symbol.isAction() && symbol.name().equals(name))
                .findFirst()
                .map(symbol ->
                        symbol.parameters().stream().map(Symbol.Parameter::type).toList())
                .orElse(List.of(name));
        boolean isLegal = IntStream.range(0, objects.size()).allMatch(index -> description.types().stream()
                .anyMatch(type ->
                        type.name().equals(types.get(index)) && type.objects().contains(objects.get(index))));
        return isLegal && !types.contains(name) ? Atom.ground(name, objects) : Expressions.truth(isLegal);
    }

    /** Counts the steps. */
    private static int walk(
            Analysis source,
            Analysis copy,
            Function<Atom, Atom> original,
            Function<Atom, Expression> renamed,
            String story) {
        Compilation one = source.compilation().orElseThrow();
        Compilation other = copy.compilation().orElseThrow();
        WorldState expected = one.simulator().initialState(Imported.problem(source));
        WorldState actual = other.simulator().initialState(Imported.problem(copy));
        Random random = new Random(1);
        int step = 0;
        for (; step < 10; step++) {
            assertThat(actual.holds(Imported.problem(copy).goal()))
                    .as(story)
                    .isEqualTo(expected.holds(Imported.problem(source).goal()));
            for (Atom atom : one.fluentAtoms()) {
                assertThat(actual.holds(renamed.apply(atom)))
                        .as("%s in %s", atom, story)
                        .isEqualTo(expected.holds(atom));
            }
            List<Atom> applicable = actual.applicable(Cancellation.NEVER);
            assertThat(applicable.stream().map(original))
                    .as(story)
                    .containsExactlyInAnyOrderElementsOf(expected.applicable(Cancellation.NEVER));
            if (applicable.isEmpty()) {
                break;
            }
            Atom next = applicable.get(random.nextInt(applicable.size()));
            assertThat(other.costs().of(next)).as(story).isEqualTo(one.costs().of(original.apply(next)));
            actual = actual.outcomes(next, 1, Cancellation.NEVER).get(0);
            expected = expected.outcomes(original.apply(next), 1, Cancellation.NEVER)
                    .get(0);
        }
        return step;
    }
}
