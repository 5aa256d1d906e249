package org.ccp.compiler.generalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalization.NoOperator;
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
        assertThat(stack.evidence().isProved()).isTrue();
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
    void theMonkeyIsOutsideBothClassesAndIsProvedAllTheSame() {
        LiftedOperator go = operator(Domains.read("valid/monkey"), "goto");
        assertThat(effects(go)).hasSize(8).contains("at(banana, X) when hasbanana", "-at(banana, Y) when hasbanana");
        assertThat(go.inequalities()).map(ExpressionPrinter.PLAIN::print).containsExactly("X != Y");
        assertThat(go.evidence().isProved()).isTrue();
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
                .containsExactly("done when forall(x, t) (s(x) -> p(x))");
    }

    @Test
    void anEffectThatNeedsASecondObjectAsksForOne() {
        LiftedOperator go = operator(
                """
                Domain(t, {1, 2}). Fluent(q). Fluent(p(x), t(x)).
                Causes(p(x) & t(y) & x != y, q).
                Action(go(x), t(x)). Precond(go(x), true). Effect(go(x), true, p(x)).
                """,
                "go");
        assertThat(effects(go)).containsExactly("p(x)", "q when exists(y, t) (x != y)");
    }

    @Test
    void aRuleOfSixVariablesFiresThoughTheFileHasTwoObjects() {
        String text = Domains.read("reported/export-loses-effect");
        LiftedOperator enter = operator(text, "enter");
        assertThat(enter.evidence().isProved()).isTrue();
        assertThat(enter.effects()).map(effect -> effect.literal().toString()).containsExactly("in(x)", "alarm");
        for (String people : List.of("{1..5}", "{1..6}", "{1..7}")) {
            assertThat(new GroundComparison(Domains.describe(text.replace("{a,b}", people))).difference(enter))
                    .isEmpty();
        }
    }

    @Test
    void aVariableGivesWayToTheObjectThatARuleNames() {
        assertThat(effects(operator(
                        """
                Domain(part, {a, b}). Domain(colour, {natural, red}).
                Fluent(raw(x), part(x)). Fluent(has(x, c), part(x) & colour(c)).
                Functional(has(x, c), c). Causes(raw(x), has(x, natural)).
                Action(paint(x, c), part(x) & colour(c)). Precond(paint(x, c), raw(x)).
                Effect(paint(x, c), true, has(x, c)). Effect(paint(x, c), true, -raw(x)).
                """,
                        "paint")))
                .containsExactly("has(x, c)", "-raw(x)", "-has(x, natural) when c != natural");
    }

    @Test
    void aQuantifierGivesWayToTheParameterThatThePreconditionFixes() {
        assertThat(effects(operator(
                        """
                Domain(floor, {1, 2}). Static(goal(f), floor(f)). Fluent(at(f), floor(f)). Functional(at(f), f).
                Fluent(out). Fluent(served). Causes(out & at(f) & goal(f), served).
                Action(leave(f), floor(f)). Precond(leave(f), at(f)). Effect(leave(f), true, out).
                """,
                        "leave")))
                .containsExactly("out", "served when goal(f)");
    }

    @Test
    void anActionThatDoesNotReachACycleIsOnlyAsSureAsThatCycleIsIdle() {
        String light = "Fluent(lamp). Action(light). Precond(light, true). Effect(light, true, lamp).";
        assertThat(operator(Domains.read("reported/export-only-tested") + light, "light")
                        .evidence()
                        .isProved())
                .isFalse();
        assertThat(operator(Domains.read("valid/logistics") + light, "light").evidence())
                .isEqualTo(new Generalization.Evidence(Optional.empty(), List.of()));
    }

    @Test
    void anotherThingMayStillBlockTheDuct() {
        assertThat(effects(operator(Domains.read("reported/export-uneven-sizes"), "lift")))
                .containsExactly("-on(o, d)", "-stuffy when -exists(y, thing) (on(y, d) & o != y)");
    }

    @Test
    void aSortThatAProblemMayLackIsNotTakenToHaveAnObject() {
        LiftedOperator go = operator(
                """
                Domain(a, {1, 2}). Domain(b, {2, 3}). Fluent(p). Fluent(q). Axiom(forall(x, a) -b(x) | s).
                Static(s). Action(go). Precond(go, (exists(x, a) b(x)) | p). Effect(go, s, q).
                """,
                "go");
        assertThat(effects(go)).containsExactly("q when s");
    }

    @ParameterizedTest
    @CsvSource({
        "valid/gears, spin, Causes(",
        "valid/self-cause, wait, 'Causes(p, p)'",
        "reported/export-unrelated-action, fill, Causes(wet(y) & next(x",
        "reported/export-times-out, move, 'Causes(on(x, z) & above(z, l)'",
        "reported/export-chain-times-out, open, 'exists(z, device)'"
    })
    void anActionWithoutAnOperatorNamesTheRuleInTheWay(String file, String action, String rule) {
        String text = Domains.read(file);
        Span span = ((NoOperator) generalize(text, action)).rule().span();
        assertThat(text.substring(span.offset(), span.end())).contains(rule);
    }

    @Test
    void eachReasonForHavingNoOperatorHasItsCase() {
        assertThat(reason(Domains.read("valid/self-cause"), "wait")).isEqualTo(NoOperator.Hindrance.OPEN_CYCLE);
        assertThat(reason(Domains.read("reported/export-unrelated-action"), "fill"))
                .isEqualTo(NoOperator.Hindrance.RECURSION);
        String doubling = IntStream.range(0, 40)
                .mapToObj(n ->
                        "Fluent(p%2$d). Static(s%1$d). Causes(p%1$d <-> s%1$d, p%2$d). Causes(p%1$d <-> -s%1$d, -p%2$d)."
                                .formatted(n, n + 1))
                .collect(Collectors.joining(
                        "\n", "Fluent(p0). Fluent(q). Action(go). Precond(go, true). Effect(go, q, p0).", ""));
        assertThat(reason(doubling, "go")).isEqualTo(NoOperator.Hindrance.TOO_LONG);
        String manyVariables = IntStream.range(0, 60)
                .mapToObj(n -> "forall(x" + n + ", level) ")
                .collect(Collectors.joining());
        assertThat(reason(Domains.read("reported/export-only-tested") + "Axiom(" + manyVariables + "true).", "fill"))
                .isEqualTo(NoOperator.Hindrance.UNTESTED);
    }

    private static NoOperator.Hindrance reason(String text, String action) {
        Description description = Domains.describe(text);
        return ((NoOperator) new ProvingGeneralizer(description, fluent -> false)
                        .generalize(description.action(action), Cancellation.NEVER))
                .reason();
    }

    @Test
    void aCycleThatOnlyFiniteSizesRuleOutIsTestedAndNotProved() {
        String text = Domains.read("reported/export-only-tested");
        LiftedOperator fill = operator(text, "fill");
        assertThat(effects(fill)).containsExactly("wet(x)", "all level y: wet(y) when below(y, x)");
        assertThat(fill.evidence().tested())
                .map(Generalization.Tested::mostObjects)
                .contains(3);
        assertThat(new GroundComparison(Domains.describe(text.replace("{1..3}", "{1..4}"))).difference(fill))
                .isEmpty();
    }

    @Test
    void aCycleThatTheFactsDoNotCloseLeavesOtherActionsProved() {
        String text = Domains.read("reported/export-unrelated-action");
        LiftedOperator light = operator(text, "light");
        assertThat(effects(light)).containsExactly("lamp");
        assertThat(light.evidence().isProved()).isTrue();
        assertThat(light.evidence().premises())
                .map(Generalization.AcyclicFacts::statics)
                .containsExactly(List.of("next"));
        assertThat(generalize(text.replace("next(3,4)", "next(3,1)"), "light")).isInstanceOf(NoOperator.class);
    }

    @Test
    void aDomainWithoutRulesIsProvedHoweverLongItsFormulas() {
        List<String> atoms = IntStream.range(0, 3000).mapToObj(n -> "p" + n).toList();
        String all = String.join(" & ", atoms);
        LiftedOperator go = operator(
                atoms.stream().map(atom -> "Fluent(" + atom + ").").collect(Collectors.joining())
                        + "Fluent(q). Complex(all). Defined(all, " + all + "). Action(go). Precond(go, true)."
                        + "Effect(go, " + all + ", q). Effect(go, true, p0).",
                "go");
        assertThat(go.evidence().isProved()).isTrue();
        assertThat(go.effects()).map(effect -> effect.literal().toString()).containsExactly("p0", "q", "all");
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
