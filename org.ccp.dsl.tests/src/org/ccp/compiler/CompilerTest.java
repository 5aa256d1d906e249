package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Operator;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.LiteralGrounder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "valid/blocked-effect",
                "valid/blocks-hand",
                "valid/blocks-move",
                "valid/blocks-pick-any",
                "valid/gears",
                "valid/guarded",
                "valid/rooms",
                "valid/self-cause",
                "valid/spellings",
                "faulty/blocks-hand-as-printed",
                "faulty/same-place"
            })
    void agreesWithTheReferenceOnTheSampleDomains(String name) {
        String text = Domains.read(name);
        ReferenceCheck.verify(new BruteForce(Domains.describe(text)), Domains.compile(text));
    }

    @Test
    void countsInstancesThatItNeverLists() {
        Compilation compilation = Domains.compile(
                """
                Domain(cell, {1..1000}).
                Static(next(a, b), cell(a) & cell(b)). Facts(next, {next(1, 2), next(2, 3)}).
                Fluent(at(a), cell(a)).
                Action(jump(a, b, c, d), cell(a) & cell(b) & cell(c) & cell(d) & a != b & b != c & d != 7).
                Precond(jump(a, b, c, d), (next(a, b) | next(b, a)) & next(b, c) & c = d).
                Effect(jump(a, b, c, d), true, at(c)).
                """);
        assertThat(compilation.instanceCount()).isEqualTo(1000L * 999 * 999 * 999);
        assertThat(compilation.actions().get(0).operators())
                .extracting(operator -> operator.instance().toString())
                .containsExactly("jump(1, 2, 3, 3)", "jump(2, 1, 2, 2)", "jump(3, 2, 3, 3)");
    }

    @Test
    void keepsTheShapeOfAConditionWhoseNormalFormsAreExponential() {
        Expression successor = firstOperator(
                        """
                Domain(t, {1..12}).
                Fluent(a(x), t(x)). Fluent(b(x), t(x)). Fluent(c(x), t(x)). Fluent(d(x), t(x)). Fluent(done).
                Action(go). Precond(go, -done).
                Effect(go, (exists(x, t) a(x) & b(x)) <-> (forall(x, t) c(x) | d(x)), done).
                """)
                .conditional()
                .get(0)
                .successor();
        assertThat(Expressions.atoms(successor)).hasSize(48);
    }

    @Test
    void followsALongChainOfRules() {
        String rules = IntStream.range(0, 3000)
                .mapToObj(n -> "Causes(p(" + n + "), p(" + (n + 1) + ")).\n")
                .collect(Collectors.joining());
        Operator operator = firstOperator("Domain(n, {0..3000}). Fluent(p(x), n(x)).\n" + rules
                + "Action(go). Precond(go, true). Effect(go, true, p(0)).");
        assertThat(operator.add()).hasSize(3001);
    }

    @Test
    void boundsTheEffectsOfATransitiveClosure() {
        Operator operator = firstOperator(
                """
                Domain(t, {1..5}). Fluent(above(x, y), t(x) & t(y)).
                Causes(above(x, y) & above(y, z), above(x, z)).
                Action(link). Precond(link, true). Effect(link, true, above(1, 2)).
                """);
        Operator.IndeterminateEffect effect = operator.indeterminate().stream()
                .filter(candidate -> candidate.atom().toString().equals("above(3, 4)"))
                .findFirst()
                .orElseThrow();
        assertThat(effect.necessary()).isEqualTo(Expression.TRUE);
        assertThat(ExpressionPrinter.PLAIN.print(effect.sufficient()))
                .isEqualTo("above(2, 4) & above(3, 1) | above(3, 4)");
    }

    @Test
    void stopsWhereverItIsCancelled() {
        Description monkey = Domains.describe(Domains.read("valid/monkey"));
        AtomicInteger asked = new AtomicInteger();
        Compiler.compile(monkey, () -> asked.incrementAndGet() < 0);
        assertThat(asked.get()).isGreaterThan(100);
        for (int patience = 0; patience < asked.get(); patience += 1 + patience / 4) {
            AtomicInteger left = new AtomicInteger(patience);
            assertThatThrownBy(() -> Compiler.compile(monkey, () -> left.getAndDecrement() <= 0))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void refusesTooManyAtomsAtTheirDeclaration() {
        String text = "Domain(t, {1..1000}). Fluent(big(a, b, c, d), t(a) & t(b) & t(c) & t(d)).";
        assertThatThrownBy(() -> Domains.compile(text))
                .isInstanceOfSatisfying(
                        LimitException.class,
                        limit -> assertThat(limit.span().offset()).isEqualTo(text.indexOf("big")))
                .hasMessageContaining("500,000 atoms");
    }

    @Test
    void refusesAPreconditionThatIsTooLargeToWriteOut() {
        String text = "Domain(t, {1..100}). Fluent(p(x, y), t(x) & t(y)). Action(go). Precond(go, "
                + "exists(a, t) exists(b, t) p(a, b) & exists(c, t) p(b, c) & exists(d, t) p(c, d)).";
        assertThatThrownBy(() -> Domains.compile(text))
                .isInstanceOfSatisfying(
                        LimitException.class,
                        limit -> assertThat(limit.span().offset()).isEqualTo(text.indexOf("Precond")))
                .hasMessageContaining("spelt out");
    }

    @Test
    void countsTheColouringsOfALongRing() {
        String head = IntStream.range(0, 18).mapToObj(n -> "x" + n).collect(Collectors.joining(", ", "go(", ")"));
        String signature = IntStream.range(0, 18)
                .mapToObj(n -> "t(x" + n + ") & x" + n + " != x" + (n + 1) % 18)
                .collect(Collectors.joining(" & "));
        Compilation compilation = Domains.compile(
                "Domain(t, {1..30}). Action(" + head + ", " + signature + "). Precond(" + head + ", false).");
        assertThat(compilation.instanceCount())
                .isEqualTo(BigInteger.valueOf(29).pow(18).add(BigInteger.valueOf(29)));
    }

    @Test
    void countsInstancesOverOverlappingTypesAsListingThemDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            StringBuilder signature = new StringBuilder("a(x0) & b(x1) & a(x2) & b(x3)");
            for (int left = 0; left < 4; left++) {
                for (String right : List.of("x0", "x1", "x2", "3")) {
                    boolean wanted = !right.equals("x" + left) && random.nextInt(4) == 0;
                    signature.append(wanted ? " & x" + left + " != " + right : "");
                }
            }
            String text = "Domain(a, {1..5}). Domain(b, {3..7}). Action(go(x0, x1, x2, x3), " + signature
                    + "). Precond(go(x0, x1, x2, x3), false).";
            assertThat(Domains.compile(text).instanceCount())
                    .as(text)
                    .isEqualTo(new LiteralGrounder(Domains.describe(text))
                            .atoms(Symbol.Category.ACTION)
                            .size());
        }
    }

    private static Operator firstOperator(String text) {
        return Domains.compile(text).actions().get(0).operators().get(0);
    }
}
