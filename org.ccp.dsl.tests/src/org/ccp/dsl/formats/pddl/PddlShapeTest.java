package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types, conditions and effects in the form that planners accept. The strict reader checks the requirements. */
class PddlShapeTest {
    private static final String THINGS =
            """
            Domain(box, {b1, b2}). Domain(van, {v1, v2}). Domain(thing, box + van).
            Fluent(p(x), thing(x)). Fluent(q(x), box(x)). Fluent(r). Action(a(x), thing(x)).
            """;
    private static final String MOVE =
            """
            Domain(room, {r1, r2, r3}). Fluent(at(x), room(x)). Fluent(lit). Fluent(seen). Functional(at(x), x).
            Action(move(from, to), room(from) & room(to)). Precond(move(from, to), at(from)).
            Effect(move(from, to), true, at(to)).
            """;

    private static Export checked(String source, FormatOption... options) {
        Analysis analysis = Domains.analyze(source);
        assertThat(new RoundTrip(12).check(analysis)).isPositive();
        return Export.of(analysis, options);
    }

    @Test
    void aContextFreeDomainIsPlainStrips() {
        Export export = checked(Domains.read("valid/blocks-hand"));
        assertThat(export.domain.requirements).isSubsetOf(":strips", ":typing", ":equality", ":negative-preconditions");
        assertThat(export.domain.actions.get("pickup").effect().rest())
                .map(PddlForm::toString)
                .containsExactlyInAnyOrder(
                        "(holding ?x)", "(not (ontable ?x))", "(not (clear ?x))", "(not (handempty))");
    }

    @Test
    void theAddMayWinWhereThatMakesAnOperatorPlain() {
        Export export = checked(MOVE);
        assertThat(export.effect("move")).isEqualTo("(and (at ?to) (not (at ?from)))");
        assertThat(export.domain.requirements).containsExactly(":strips", ":typing");
    }

    @Test
    void elsewhereAnAddAndADeleteExcludeEachOther() {
        assertThat(checked(MOVE + "Effect(move(from, to), lit, seen).").effect("move"))
                .containsPattern("\\(when \\(not \\(= \\?\\w+ \\?\\w+\\)\\) \\(not \\(at \\?from\\)\\)\\)");
    }

    @Test
    void aDeleteKeepsAnInequalityThatNoAddExplains() {
        assertThat(checked(MOVE + "Effect(move(from, to), from != to, -lit).").effect("move"))
                .contains("(when ");
    }

    @Test
    void inequalitiesAndTheImplicitPreconditionAreInThePrecondition() {
        Export export = checked(
                """
                Domain(t, {a, b}). Fluent(p(x), t(x)). Fluent(q). Causes(q, -p(x)).
                Action(set(y, x), t(x) & t(y) & x != y). Precond(set(y, x), true). Effect(set(y, x), true, p(x)).
                """);
        assertThat(export.domain.actions.get("set").parameters().keySet()).containsExactly("?y", "?x");
        assertThat(export.precondition("set")).isEqualTo("(and (not (= ?x ?y)) (not (q)))");
    }

    @Test
    void conditionsOfEffectsNeedNoDisjunctionOrExistential() {
        Export export = checked(THINGS + "Precond(a(x), true). Effect(a(x), p(x) | exists(y, box) q(y), r).");
        assertThat(export.effect("a")).contains("(when (p ?x) (r))", "(forall (");
        assertThat(export.domain.requirements).containsExactly(":conditional-effects", ":strips", ":typing");
    }

    @Test
    void unionsFormATreeAndAnOverlapIsAPredicate() {
        Export export = checked(
                THINGS
                        + """
                Domain(red, {b1, v1}). Precond(a(x), true).
                Action(b(x), red(x)). Precond(b(x), forall(y, red) p(y)). Effect(b(x), true, -p(x)).
                """);
        assertThat(export.domain.parents).isEqualTo(Map.of("box", "thing", "van", "thing", "thing", "object"));
        assertThat(export.precondition("b"))
                .isEqualTo("(and (red ?x) (forall (?y - thing) (or (not (red ?y)) (p ?y))))");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box(x)", "-van(x)"})
    void aTypeTestNarrowsAParameter(String test) {
        Export export = checked(THINGS + "Precond(a(x), " + test + " & p(x)). Effect(a(x), true, r).");
        assertThat(export.domain.actions.get("a").parameters()).isEqualTo(Map.of("?x", "box"));
        assertThat(export.domain.requirements).containsExactly(":strips", ":typing");
    }

    @Test
    void aGuardedAtomWidensItsPredicate() {
        Export export = checked(THINGS + "Precond(a(x), box(x) -> q(x)). Effect(a(x), true, p(x)).");
        assertThat(export.domain.predicates.get("q")).containsExactly("thing");
    }

    @Test
    void untypedDeclaresATypeWithEveryObjectAndDoesNotTestIt() {
        Export export = checked(MOVE, FormatOption.UNTYPED);
        assertThat(export.precondition("move")).isEqualTo("(and (at ?from))");
        assertThat(export.domain.predicates).containsKey("room");
    }

    @Test
    void untypedTestsEachParameter() {
        Export export = checked(MOVE + "Domain(ball, {b}).", FormatOption.UNTYPED);
        assertThat(export.precondition("move")).isEqualTo("(and (room ?from) (room ?to) (at ?from))");
        assertThat(export.domain.requirements).containsExactly(":strips");
    }

    @Test
    void aTypeNamedObjectWithEveryObjectIsTheRoot() {
        String source = MOVE.replace("room", "object");
        assertThat(checked(source).text).doesNotContain(":typ", "Renamed", "(object ?");
        assertThat(checked(source, FormatOption.UNTYPED).precondition("move")).isEqualTo("(and (at ?from))");
    }

    @Test
    void onlyObjectsThatActionsNameAreConstantsAndProblemsSupplyFacts() {
        Export export = checked(
                THINGS
                        + """
                Static(s(x), thing(x)). Facts(s, {s(v1)}). Precond(a(x), s(x) & q(b2)). Effect(a(x), true, -q(b2)).
                """);
        assertThat(export.domain.constants).isEqualTo(Map.of("b2", "box"));
        assertThat(export.precondition("a")).isEqualTo("(and (s ?x) (q b2))");
        assertThat(export.text).contains(";   s (static relation)\n");
    }

    @Test
    void aDomainMayHaveNothingToDeclare() {
        assertThat(checked("Action(wait). Precond(wait, true).").effect("wait")).isEqualTo("(and)");
    }

    @Test
    void anActionWithoutAnOperatorIsWrittenGroundWithAWarning() {
        Export export = checked(
                """
                Domain(t, {a, b, c}). Static(next(x, y), t(x) & t(y)). Facts(next, {next(a, b), next(b, c)}).
                Fluent(wet(x), t(x)). Causes(wet(x) & next(x, y), wet(y)).
                Action(pour(x), t(x)). Precond(pour(x), true). Effect(pour(x), true, wet(x)).
                Action(wait(x), t(x)). Precond(wait(x), false).
                """);
        assertThat(export.domain.actions).containsOnlyKeys("pour_a", "pour_b", "pour_c");
        assertThat(export.warnings.get(0).message()).startsWith("pour has no general operator");
        assertThat(export.text.replace("\n;     ", " "))
                .contains(export.warnings.get(0).message(), "hold only for the objects and the Facts");
    }

    @Test
    void aConditionThatEquivalencesBlowUpIsRefused() {
        String fluents =
                IntStream.range(0, 24).mapToObj(n -> "Fluent(f" + n + ").").collect(Collectors.joining());
        String chain =
                IntStream.range(1, 24).mapToObj(n -> "f" + n).reduce("f0", (a, b) -> "(" + a + " <-> " + b + ")");
        Analysis analysis = Domains.analyze(fluents + "Action(a). Precond(a, " + chain + ").");
        assertThatThrownBy(() -> Export.of(analysis))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("too long");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"examples/blocks-move.ccp", "examples/ferry.ccp", "benchmarks/depot.ccp", "benchmarks/rovers.ccp"
            })
    void domainsWithRulesComeOutWithoutConditionalEffects(String file) throws IOException {
        Export export = Export.of(Domains.analyze(Files.readString(Path.of("..", file))));
        assertThat(export.domain.requirements).isSubsetOf(":strips", ":typing", ":equality", ":negative-preconditions");
        assertThat(export.text).doesNotContainPattern("\\(not \\([^=].*\n *:effect");
    }
}
