package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.solve.Semantics;
import org.ccp.testing.Domains;
import org.ccp.testing.LegalStateProver;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.ccp.testing.RandomStripsDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles with every shortcut and with none, on domains that are too large for the brute-force reference. */
class ShortcutsTest {
    @Test
    void aCompilationForGeneralOperatorsHasTheSameFindingsAndInstances() {
        List<CompiledAction> deferred = new ArrayList<>();
        RandomDomain.forEachSmall(300, description -> {
            Compilation eager = Compiler.compile(description, Cancellation.NEVER);
            Compilation lazy = Compiler.compile(description, Purpose.GENERAL_OPERATORS, Cancellation.NEVER);
            assertThat(lazy.findings()).isEqualTo(eager.findings());
            Streams.forEachPair(lazy.actions().stream(), eager.actions().stream(), ShortcutsTest::compareOneByOne);
            assertThat(lazy.actions().stream().map(CompiledAction::operators).toList())
                    .isEqualTo(eager.actions().stream()
                            .map(CompiledAction::operators)
                            .toList());
            lazy.actions().stream().filter(CompiledAction::isDeferred).forEach(deferred::add);
        });
        assertThat(deferred).hasSizeGreaterThan(50);
    }

    private static void compareOneByOne(CompiledAction lazy, CompiledAction eager) {
        assertThat(lazy.firstOperator()).isEqualTo(eager.firstOperator());
        assertThat(lazy.instanceCount()).isEqualTo(eager.instanceCount());
        for (Operator operator : eager.operators()) {
            assertThat(lazy.operator(operator.instance())).contains(operator);
            assertThat(lazy.directlyAffected(operator.instance()))
                    .isEqualTo(eager.directlyAffected(operator.instance()));
        }
    }

    /** Most random domains are full of rules, so here each keeps only a few of its statements about states. */
    @Test
    void substitutionWritesExactlyWhatTheSolverWrites() {
        Random random = new Random(1);
        AtomicInteger conditional = new AtomicInteger();
        BiConsumer<String, Description> check = (text, whole) -> {
            Description description = new Description(
                    whole.types(),
                    whole.symbols(),
                    whole.statements().stream()
                            .filter(statement ->
                                    !(statement instanceof Statement.Rule || statement instanceof Statement.Axiom)
                                            || random.nextInt(5) == 0)
                            .toList());
            operators(compareWithSolver(description))
                    .forEach(operator ->
                            conditional.addAndGet(operator.conditional().size()));
        };
        int seeds = Integer.getInteger("ccp.seeds", 200);
        RandomDomain.forEach(seeds, seed -> RandomDomain.text(seed, 4, 30), check);
        RandomDomain.forEach(seeds, RandomExtendedDomain::text, check);
        assertThat(conditional.get()).isGreaterThan(200);
    }

    /** The objects are few, so the atoms of an instance often coincide, and some are illegal. */
    @Test
    void substitutionWritesWhatTheSolverWritesForActionsInTheShapeOfStrips() {
        AtomicInteger inShape = new AtomicInteger();
        AtomicInteger faulty = new AtomicInteger();
        RandomDomain.forEach(Integer.getInteger("ccp.seeds", 300), RandomStripsDomain::text, (text, description) -> {
            Compilation fast = compareWithSolver(description);
            Semantics semantics = new Semantics(description, EnumSet.allOf(Shortcut.class), Cancellation.NEVER);
            if (semantics.action("go").strips().isPresent() && !operators(fast).isEmpty()) {
                inShape.incrementAndGet();
                faulty.addAndGet(fast.findings().size());
            }
        });
        assertThat(inShape.get()).isGreaterThan(100);
        assertThat(faulty.get()).isGreaterThan(10);
    }

    /** Compiles with and without substitution, and returns the result with it. */
    private static Compilation compareWithSolver(Description description) {
        Set<Shortcut> others = EnumSet.complementOf(EnumSet.of(Shortcut.SUBSTITUTION));
        Compilation fast = Compiler.compile(description, Cancellation.NEVER);
        Compilation solved = Compiler.compile(description, others, Cancellation.NEVER);
        assertThat(fast.findings()).isEqualTo(solved.findings());
        assertThat(operators(fast)).isEqualTo(operators(solved));
        Streams.forEachPair(fast.actions().stream(), solved.actions().stream(), ShortcutsTest::compareOneByOne);
        return fast;
    }

    @Test
    void aParameterThatNoFactNarrowsLeavesTheInstancesInOrder() {
        Description description = Domains.describe(
                """
                Domain(t, {1..4}). Static(next(x, y), t(x) & t(y)). Facts(next, {next(1, 2), next(2, 3), next(2, 4)}).
                Fluent(p(x, y), t(x) & t(y)).
                Action(go(a, x, b, c, y), t(a) & t(x) & t(b) & t(c) & t(y)).
                Precond(go(a, x, b, c, y), next(x, y) & p(a, b)). Effect(go(a, x, b, c, y), p(c, y)).
                """);
        assertThat(compare(description)).isEqualTo(3 * 4 * 4 * 4);
    }

    static Stream<String> partlySymmetricDomains() {
        return Stream.of(
                Domains.read("valid/blocks-pick-any").replace("{1..3}", "{1..5}")
                        + "Causes(holding(2), -ontable(4)). Effect(putdown(1), on(3, x), -on(3, x)).",
                Domains.read("valid/logistics").replace("{1..2}", "{1..3}")
                        + "Static(bulky(p), package(p)). Facts(bulky, {bulky(1), bulky(3)})."
                        + "Causes(bulky(p) & at(p, 21), -in(p, 12)).",
                Domains.read("valid/monkey").replace("{1, 2, 3}", "{1..4}") + "Causes(at(glass, 4), -haswater).",
                Domains.read("valid/gears")
                        .replace("g3}", "g3, g4, g5, g6, g7}")
                        .replace("meshed(g2, g1)", "meshed(g2, g1), meshed(g3, g1), meshed(g4, g1)"));
    }

    @ParameterizedTest(name = "domain {index}")
    @MethodSource("partlySymmetricDomains")
    void changeNothingWhereSomeObjectsAreNamed(String text) {
        assertThat(compare(Domains.describe(text))).isPositive();
    }

    @Test
    void changeNothingOnRandomDomains() {
        AtomicInteger operators = new AtomicInteger();
        RandomDomain.forEach(
                Integer.getInteger("ccp.seeds", 80),
                seed -> RandomDomain.text(seed, 5, 40),
                (text, description) -> operators.addAndGet(compare(description)));
        assertThat(operators.get()).isGreaterThan(200);
    }

    private static int compare(Description description) {
        List<Operator> fast = operators(Compiler.compile(description, Cancellation.NEVER));
        List<Operator> plain = operators(Compiler.compile(description, Set.of(), Cancellation.NEVER));
        assertThat(fast.stream().map(ShortcutsTest::lists))
                .isEqualTo(plain.stream().map(ShortcutsTest::lists).toList());
        LegalStateProver prover = new LegalStateProver(description);
        for (int index = 0; index < fast.size(); index++) {
            Operator operator = plain.get(index);
            Expression given = operator.precondition();
            assertThat(prover.agree(fast.get(index).implicitPrecondition(), operator.implicitPrecondition(), given))
                    .isTrue();
            given = new Expression.And(List.of(given, operator.implicitPrecondition()));
            List<Expression> actual = conditions(fast.get(index));
            List<Expression> expected = conditions(operator);
            for (int place = 0; place < actual.size(); place++) {
                assertThat(prover.agree(actual.get(place), expected.get(place), given))
                        .as("%s: %s against %s", operator.instance(), actual.get(place), expected.get(place))
                        .isTrue();
            }
        }
        return fast.size();
    }

    private static List<Operator> operators(Compilation compilation) {
        return compilation.actions().stream()
                .flatMap(action -> action.operators().stream())
                .toList();
    }

    private static List<Object> lists(Operator operator) {
        return List.of(
                operator.instance(),
                operator.add(),
                operator.delete(),
                operator.conditional().stream().map(effect -> effect.atom()).toList(),
                operator.indeterminate().stream().map(effect -> effect.atom()).toList());
    }

    private static List<Expression> conditions(Operator operator) {
        return Stream.concat(
                        operator.conditional().stream().map(effect -> effect.successor()),
                        operator.indeterminate().stream()
                                .flatMap(effect -> Stream.of(effect.necessary(), effect.sufficient())))
                .toList();
    }
}
