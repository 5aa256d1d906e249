package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names that real parsers reject or misread. Each domain also goes through the strict reader. */
class PddlNamesTest {
    private static final String TOGGLE = "Fluent(p). Action(a). Precond(a, true). Effect(a, true, p).";

    private static Export checked(String source, FormatOption... options) {
        Analysis analysis = Domains.analyze(source);
        assertThat(new RoundTrip(4).check(analysis)).isPositive();
        return Export.of(analysis, options);
    }

    private static String written(String baseName) {
        return new Export(Domains.analyze(TOGGLE), GeneratorRequest.everything(baseName)).text;
    }

    @Test
    void aNameStartsWithALetter() {
        Export export = checked(
                """
                Domain(loc, {1, 2, loc-1}). Fluent(at(x, y), loc(x) & loc(y)). Fluent(_p).
                Action(a). Precond(a, _p). Effect(a, true, at(1, 2)). Effect(a, true, at(loc-1, 2)).
                """);
        assertThat(export.effect("a")).contains("(at loc-1-2 loc-2)", "(at loc-1 loc-2)");
        assertThat(export.text).contains(";   object 2 -> loc-2\n", ";   predicate _p -> predicate-_p\n");
    }

    @Test
    void theDomainIsNamedAfterItsFile() {
        assertThat(written("gripper-strips"))
                .contains("(domain gripper-strips)")
                .doesNotContain("Renamed");
        assertThat(written("8 puzzle")).contains("(domain domain-8-puzzle)", ";   domain 8 puzzle -> ");
        assertThat(written("domain")).contains("(domain domain-2)");
    }

    @Test
    void aFileNameCannotLeaveItsComment() {
        assertThat(written("x\n(define\r)")).contains(";   domain x\\u000a(define\\u000d) -> x--define--\n");
    }

    @Test
    void namesStayDistinctWithoutCaseAndInAscii() {
        Export export = checked(
                """
                Domain(t, {a, b}). Fluent(Herd). Fluent(herd). Fluent(tür). Fluent(tur). Fluent(门(x, X), t(x) & t(X)).
                Action(öffne(x, X), t(x) & t(X)). Precond(öffne(x, X), Herd & tür).
                Effect(öffne(x, X), true, herd). Effect(öffne(x, X), true, tur). Effect(öffne(x, X), true, 门(X, x)).
                """);
        assertThat(export.precondition("offne")).isEqualTo("(and (herd) (tur-2))");
        assertThat(export.effect("offne")).contains("(herd-2)", "(tur)", "(u95e8 ?x-2 ?x)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "object",
                "name",
                "number",
                "after",
                "within",
                "always",
                "sometime",
                "duration",
                "assign",
                "increase",
                "decrease",
                "preference",
                "problem",
                "domain",
                "When",
                "either"
            })
    void aReservedWordIsRenamedInEveryRole(String word) {
        String source =
                """
                Domain(TYPE, {OBJECT, b}). Domain(other, {c}). Fluent(FLUENT(VARIABLE), TYPE(VARIABLE)).
                Action(ACTION(VARIABLE), TYPE(VARIABLE)). Precond(ACTION(VARIABLE), FLUENT(OBJECT)).
                Effect(ACTION(VARIABLE), true, FLUENT(VARIABLE)).
                """;
        for (String role : List.of("TYPE", "OBJECT", "FLUENT", "ACTION", "VARIABLE")) {
            assertThat(Export.of(Domains.analyze(source.replace(role, word))).text)
                    .contains(word + "-2");
        }
    }

    @Test
    void actionsAndObjectsKeepTheNamesThatOtherKindsHaveToo() {
        Export export = checked(
                """
                Domain(robot, {robot}). Fluent(Robot(x), robot(x)).
                Action(ROBOT). Precond(ROBOT, true). Effect(ROBOT, true, Robot(robot)).
                """);
        assertThat(export.effect("robot")).isEqualTo("(and (robot robot))");
        assertThat(export.domain.parents).containsOnlyKeys("robot-2");
    }

    @Test
    void legalNamesAreKept() {
        Export export = checked(
                """
                Domain(time, {start, end}). Domain(Ball, {b_1}). Fluent(at(x, over), Ball(x) & time(over)).
                Action(pick-Up). Precond(pick-Up, at(b_1, start)). Effect(pick-Up, true, at(b_1, end)).
                """);
        assertThat(export.text)
                .contains("(:action pick-Up", "(at b_1 start)", "(at ?x - Ball ?over - time)")
                .doesNotContain("Renamed");
    }

    @Test
    void atStartIsNoTime() {
        Export export = checked(
                """
                Domain(t, {start, b}). Fluent(at(x, y), t(x) & t(y)). Action(a). Precond(a, true). Effect(a, true, at(start, b)).
                """);
        assertThat(export.effect("a")).isEqualTo("(and (at start-2 b))");
    }

    @Test
    void groundNamesNeverCollide() {
        Export export = checked(
                """
                Domain(t, {b, b_b}). Fluent(a_b_b(x), t(x)). Action(a(x, y), t(x) & t(y)).
                Precond(a(x, y), a_b_b(x)). Effect(a(x, y), true, -a_b_b(y)).
                """,
                FormatOption.GROUND);
        assertThat(export.domain.actions).containsOnlyKeys("a_b_b-2", "a_b_b_b", "a_b_b_b-2", "a_b_b_b_b");
    }
}
