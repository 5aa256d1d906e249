package org.ccp.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.testing.Domains;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the examples to the comments that their README describes. */
class ExamplesTest {
    private static final Path FOLDER = Path.of("..", "examples");
    private static final Pattern CLAIM = Pattern.compile("(.+) (adds|deletes|may change|leaves open) (.+)");
    private static final Pattern ATOM = Pattern.compile("[\\w-]+(\\([^)]*\\))?");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".ccp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hasAProblemOfAFewSteps(Path example) throws IOException {
        Analysis analysis = Analyzer.standalone().analyze(Files.readString(example), Cancellation.NEVER);
        var simulator = analysis.compilation().orElseThrow().simulator();
        assertThat(analysis.description().orElseThrow().statements(Statement.Problem.class))
                .isNotEmpty()
                .allSatisfy(problem -> {
                    assertThat(simulator.check(problem, Cancellation.NEVER)).isEmpty();
                    PlanSearch search = analysis.compilation()
                            .orElseThrow()
                            .planner()
                            .plan(problem, SearchOptions.CHEAPEST, Cancellation.NEVER);
                    if (example.endsWith("gears.ccp")) {
                        assertThat(search).isInstanceOf(PlanSearch.Refused.class);
                    } else {
                        assertThat(search)
                                .isInstanceOfSatisfying(PlanSearch.Found.class, found -> assertThat(found.steps())
                                        .hasSizeBetween(3, 10));
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("examples")
    void getsExactlyTheDiagnosticsThatItExpects(Path example) throws IOException {
        String text = Files.readString(example);
        Analysis analysis = Analyzer.standalone().analyze(text, Cancellation.NEVER);
        assertThat(analysis.hasErrors()).isFalse();
        assertThat(analysis.diagnostics().stream()
                        .map(found -> found.code().id())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(comments(text, "% expect: "));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void derivesWhatItClaims(Path example) throws IOException {
        String text = Files.readString(example);
        Compilation compilation = Domains.compile(text);
        Map<String, List<String>> claims = new LinkedHashMap<>();
        for (String line : comments(text, "% derived: ")) {
            Matcher claim = CLAIM.matcher(line);
            assertThat(claim.matches()).as(line).isTrue();
            ATOM.matcher(claim.group(3)).results().forEach(atom -> claims.computeIfAbsent(
                            claim.group(1), key -> new ArrayList<>())
                    .add(claim.group(2) + " " + atom.group()));
        }
        assertThat(claims).isNotEmpty().allSatisfy((instance, claimed) -> {
            Operator operator = operator(compilation, instance);
            Set<Atom> direct = compilation
                    .action(operator.instance().symbol())
                    .orElseThrow()
                    .directlyAffected(operator.instance());
            assertThat(Stream.of("adds", "deletes", "may change", "leaves open").flatMap(verb -> effects(operator, verb)
                            .filter(atom -> !direct.contains(atom))
                            .map(atom -> verb + " " + atom)))
                    .as(instance)
                    .containsExactlyInAnyOrderElementsOf(claimed);
        });
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isInTheTable(Path example) throws IOException {
        assertThat(Files.readString(FOLDER.resolve("README.md"))).contains("](" + example.getFileName() + ") |");
    }

    private static List<String> comments(String text, String prefix) {
        return text.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    private static Operator operator(Compilation compilation, String instance) {
        return compilation.actions().stream()
                .flatMap(action -> action.operators().stream())
                .filter(operator ->
                        ExpressionPrinter.PLAIN.print(operator.instance()).equals(instance))
                .findFirst()
                .orElseThrow(() -> new AssertionError(instance + " has no operator"));
    }

    private static Stream<Atom> effects(Operator operator, String verb) {
        return switch (verb) {
            case "adds" -> operator.add().stream();
            case "deletes" -> operator.delete().stream();
            case "may change" -> operator.conditional().stream().map(Operator.ConditionalEffect::atom);
            default -> operator.indeterminate().stream().map(Operator.IndeterminateEffect::atom);
        };
    }
}
