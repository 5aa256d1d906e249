package org.ccp.compiler.generalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralizerTest {
    private static Generalization generalize(String text, String action) {
        Compilation compilation = Domains.compile(text);
        return compilation.actions().stream()
                .filter(candidate -> candidate.symbol().name().equals(action))
                .map(found -> compilation.generalizer().generalize(found.symbol(), Cancellation.NEVER))
                .findFirst()
                .orElseThrow();
    }

    private static LiftedOperator operator(String text, String action) {
        return (LiftedOperator) generalize(text, action);
    }

    private static List<String> effects(LiftedOperator operator) {
        return operator.effects().stream().map(GeneralizerTest::text).toList();
    }

    private static String text(LiftedEffect effect) {
        String variables = effect.variables().stream()
                .map(variable -> "all " + variable.type() + " " + variable.name() + ": ")
                .collect(Collectors.joining());
        return variables
                + effect.literal()
                + (effect.condition().equals(Expression.TRUE)
                        ? ""
                        : " when " + ExpressionPrinter.PLAIN.print(effect.condition()));
    }

    @ParameterizedTest
    @CsvSource({"{1}", "{1..3}", "{1..30}"})
    void theBlocksWorldComesOutAsAPersonWouldWriteItAtAnySize(String blocks) {
        LiftedOperator stack = operator(Domains.read("valid/blocks-hand").replace("{1..3}", blocks), "stack");
        assertThat(effects(stack)).containsExactly("on(x, y)", "clear(x)", "handempty", "-holding(x)", "-clear(y)");
        assertThat(stack.inequalities()).isEmpty();
        assertThat(stack.evidence().proved()).isTrue();
    }

    @Test
    void pickingUpAnyBlockClearsTheOneBelow() {
        assertThat(effects(operator(Domains.read("valid/blocks-pick-any"), "pickup")))
                .containsExactly(
                        "holding(x)",
                        "all block y: clear(y) when on(x, y)",
                        "-ontable(x)",
                        "-clear(x)",
                        "-handempty",
                        "all block y: -on(x, y)");
    }

    @Test
    void theMonkeyIsOutsideBothClassesAndIsChecked() {
        LiftedOperator go = operator(Domains.read("valid/monkey"), "goto");
        assertThat(effects(go)).hasSize(8).contains("at(banana, X) when hasbanana", "-at(banana, Y) when hasbanana");
        assertThat(go.inequalities()).map(ExpressionPrinter.PLAIN::print).containsExactly("X != Y");
        assertThat(go.evidence().proved()).isFalse();
        assertThat(go.evidence().checkedSizes()).map(size -> size.get("loc")).startsWith(3, 4, 5);
    }

    @Test
    void coincidingParametersNeitherAddNorDeleteTwice() {
        assertThat(effects(operator(
                        """
                Domain(room, {a, b}). Fluent(at(r), room(r)). Functional(at(r), r).
                Action(move(from, to), room(from) & room(to)).
                Precond(move(from, to), at(from)). Effect(move(from, to), true, at(to)).
                """,
                        "move")))
                .containsExactly("at(to)", "-at(from) when from != to");
    }

    @Test
    void factsAreLeftOpenAndQuantifiersAreRecovered() {
        assertThat(effects(operator(
                        """
                Domain(t, {1, 2}). Static(s(x), t(x)). Facts(s, {s(1)}).
                Fluent(p(x), t(x)). Fluent(done).
                Action(go). Precond(go, true). Effect(go, forall(x, t) s(x) -> p(x), done).
                """,
                        "go")))
                .containsExactly("done when forall(y, t) p(y) | -s(y)");
    }

    @Test
    void anOperatorThatNeedsASecondObjectSaysSo() {
        LiftedOperator go = operator(
                """
                Domain(t, {1, 2}). Fluent(q). Fluent(p(x), t(x)).
                Causes(p(x) & t(y) & x != y, q).
                Action(go(x), t(x)). Precond(go(x), true). Effect(go(x), true, p(x)).
                """,
                "go");
        assertThat(effects(go)).containsExactly("q", "p(x)");
        assertThat(go.evidence().holdsBelow()).isFalse();
        assertThat(go.evidence().proved()).isFalse();
    }

    @Test
    void anIndeterminateActionHasNoOperator() {
        assertThat(generalize(Domains.read("valid/gears"), "spin"))
                .isInstanceOfSatisfying(Generalization.NoOperator.class, none -> assertThat(none.reason())
                        .contains("'turning' undetermined"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            Causes(p(x), r(x, y)).;                      ;                           it makes a fluent true
            Causes(r(x, y), -p(x)).;                     its variable y is not;
            Causes(-p(x), -r(x, x)).;                    ;                           not one fluent atom
            Causes(free(x), -p(x)).;                     has a quantifier;           not one fluent atom
            Effect(go(x), true, p(y)).;                  y is no parameter;          y is no parameter
            Axiom(exists(x, t) s(x)).;                   some object exists;         some object exists
            Action(b(x), t(x)). Precond(b(x), -free(x)).; some object exists;        some object exists
            """)
    void aStatementKeepsADomainOutOfAClass(String statement, String notOne, String notTwo) {
        String text =
                """
                Domain(t, {1, 2}). Static(s(x), t(x)). Fluent(p(x), t(x)). Fluent(r(x, y), t(x) & t(y)).
                Complex(free(x), t(x)). Defined(free(x), -exists(y, t) r(y, x)).
                Action(go(x), t(x)). Precond(go(x), free(x)).
                """;
        DomainClass found = Domains.compile(text + statement).generalizer().domainClass();
        assertThat(found.notSimpleOne().isPresent()).isEqualTo(notOne != null);
        assertThat(found.notSimpleTwo().isPresent()).isEqualTo(notTwo != null);
        found.notSimpleOne().ifPresent(obstacle -> assertThat(obstacle.reason()).contains(notOne));
        found.notSimpleTwo().ifPresent(obstacle -> {
            assertThat(obstacle.reason()).contains(notTwo);
            assertThat(obstacle.statement().span().offset()).isGreaterThanOrEqualTo(text.length());
        });
    }
}
