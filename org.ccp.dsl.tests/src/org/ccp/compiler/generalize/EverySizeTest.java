package org.ccp.compiler.generalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Type;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Incoherence;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.testing.Domains;
import org.ccp.testing.LiteralNumbers;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.ccp.testing.RandomTypedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Operators that were derived at one size, against the ground compiler at others. */
class EverySizeTest {
    private static final List<List<Integer>> SIZES = List.of(
            List.of(1, 1, 1),
            List.of(1, 3, 2),
            List.of(3, 1, 1),
            List.of(2, 2, 2),
            List.of(4, 2, 1),
            List.of(2, 1, 4),
            List.of(1, 5, 1));

    private static List<Generalization> generalize(Description description) {
        return new ProvingGeneralizer(description, fluent -> true)
                .generalizeAll(description.symbols(Symbol.Category.ACTION), Cancellation.NEVER);
    }

    private static boolean isProved(Generalization result) {
        return result instanceof LiftedOperator operator && operator.evidence().isProved();
    }

    private static void compare(List<Generalization> results, Description size, String text) {
        if (Compiler.incoherences(size, Cancellation.NEVER).stream()
                .anyMatch(found -> found.kind() == Incoherence.Consequence.INCOHERENT_ATOM)) {
            return;
        }
        GroundComparison ground = new GroundComparison(size);
        for (Generalization result : results) {
            if (result instanceof LiftedOperator operator) {
                assertThat(ground.difference(operator))
                        .as("%s with %s", text, size.types())
                        .isEmpty();
            }
        }
    }

    @Test
    void randomTypedDomainsAreRightAtUnevenSizesAndNineInTenAcyclicOnesAreProved() {
        int acyclic = 0;
        int proved = 0;
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 120); seed++) {
            RandomTypedDomain domain = new RandomTypedDomain(seed);
            String text = domain.text(List.of(2, 2, 2));
            if (Analyzer.standalone()
                    .analyzeWithoutSolver(text, Cancellation.NEVER)
                    .hasErrors()) {
                continue;
            }
            List<Generalization> results = generalize(Domains.describe(text));
            acyclic += domain.isAcyclic() ? 1 : 0;
            proved += domain.isAcyclic() && results.stream().allMatch(EverySizeTest::isProved) ? 1 : 0;
            for (List<Integer> size : SIZES) {
                compare(results, Domains.describe(domain.text(size)), "Seed " + seed + ":\n" + text);
            }
        }
        assertThat(acyclic).isGreaterThan(60);
        assertThat(proved * 10).isGreaterThanOrEqualTo(acyclic * 9);
    }

    /** These have cycles, overlapping types, named objects and illegal atoms. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomSmallDomainsAreRightWithMoreAndFewerObjectsOfEachSort(boolean extended) {
        int seeds = Integer.getInteger("ccp.seeds", 300);
        List<Generalization> all = new ArrayList<>();
        RandomDomain.forEach(
                seeds,
                seed -> extended
                        ? RandomExtendedDomain.text(seed)
                        : seed % 2 == 0 ? RandomDomain.mixed(seed) : RandomDomain.small(seed),
                (text, written) -> {
                    Description description = Compiler.withFactsOfDefinitions(written, Cancellation.NEVER);
                    List<Generalization> results = generalize(description);
                    all.addAll(results);
                    Random random = new Random(text.hashCode());
                    for (int round = 0; round < 4; round++) {
                        compare(results, resized(description, random), "");
                    }
                });
        assertThat(all.stream().filter(EverySizeTest::isProved)).hasSizeGreaterThan(seeds / 3);
    }

    static Stream<Path> modelledDomains() throws IOException {
        return Stream.concat(Files.list(Path.of("..", "examples")), Files.list(Path.of("..", "benchmarks")))
                .filter(file -> file.toString().endsWith(".ccp")
                        && !file.getFileName().toString().startsWith("gears"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("modelledDomains")
    void everyModelledDomainIsProvedAndRight(Path file) throws IOException {
        Description description =
                Compiler.withFactsOfDefinitions(Domains.describe(Files.readString(file)), Cancellation.NEVER);
        List<Generalization> results = generalize(description);
        assertThat(results).isNotEmpty().allMatch(EverySizeTest::isProved);
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            compare(results, resized(description, random), file.toString());
        }
    }

    /**
     * Keeps the objects that statements name, gives each sort up to three others, and leaves the statics open. Costs are
     * left out, so that no instance escapes the comparison.
     */
    private static Description resized(Description source, Random random) {
        List<Statement> statements = source.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Facts || statement instanceof Statement.Problem))
                .filter(statement -> !(statement instanceof Statement.Cost || statement instanceof Statement.Values))
                .toList();
        Set<String> named = Stream.concat(
                        statements.stream()
                                .flatMap(statement -> statement.expressions().stream())
                                .flatMap(Expressions::walk)
                                .flatMap(part -> Expressions.terms(part).stream()),
                        source.symbols().stream()
                                .flatMap(symbol -> symbol.inequalities().stream())
                                .flatMap(pair -> Stream.of(pair.left(), pair.right())))
                .flatMap(term -> term.objects().stream())
                .collect(Collectors.toSet());
        // New numbers lie close together, with gaps, so that arithmetic leads to some of them and past others.
        Iterator<String> spareNumbers = IntStream.iterate(
                        random.nextInt(2), number -> number + 1 + random.nextInt(4) / 3)
                .mapToObj(Integer::toString)
                .filter(number -> !named.contains(number))
                .iterator();
        Map<List<Type>, List<String>> added = new HashMap<>();
        List<Type> types = new ArrayList<>();
        for (Type type : source.types()) {
            Set<String> objects = new LinkedHashSet<>();
            for (String object : type.objects()) {
                List<Type> sort = source.types().stream()
                        .filter(other -> other.objects().contains(object))
                        .toList();
                String prefix = "new-" + added.size() + "-";
                boolean numeric = LiteralNumbers.isNumber(object);
                objects.addAll(added.computeIfAbsent(sort, key -> IntStream.range(0, random.nextInt(4))
                        .mapToObj(number -> numeric ? spareNumbers.next() : prefix + number)
                        .toList()));
                if (named.contains(object)) {
                    objects.add(object);
                }
            }
            if (objects.isEmpty() && !type.objects().isEmpty()) {
                return resized(source, random);
            }
            types.add(new Type(type.name(), List.copyOf(objects)));
        }
        return new Description(types, source.symbols(), statements);
    }
}
