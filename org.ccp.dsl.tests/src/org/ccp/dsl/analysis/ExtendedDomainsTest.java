package org.ccp.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.dsl.diagnostics.Severity;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Narration;
import org.ccp.dsl.narration.Narrator;
import org.ccp.testing.Compiled;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users see of constraints, definitions, founded causation and numbers. The random tests check their meaning. */
class ExtendedDomainsTest {
    private static final String NUMBERS =
            "Domain(n, {0..3}). Domain(mixed, {1, a}). Fluent(at(x), n(x)). Fluent(p(x), mixed(x)). ";

    private static List<String> errors(String text) {
        return Domains.analyze(text).diagnostics().stream()
                .filter(found -> found.code().severity() != Severity.INFO)
                .map(found -> found.code().id() + " ["
                        + text.substring(found.span().offset(), found.span().end()) + "] " + found.message())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"above", "doors", "gear-trains", "missionaries", "power", "river"})
    void hasNoWarningAndAPlanOfTheStatedLength(String name) {
        String text = Domains.read("extended/" + name);
        Analysis analysis = Domains.analyze(text);
        Statement.Problem problem = analysis.description()
                .orElseThrow()
                .statements(Statement.Problem.class)
                .get(0);

        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.compilation()
                        .orElseThrow()
                        .planner()
                        .plan(problem, SearchOptions.CHEAPEST, Cancellation.NEVER))
                .isInstanceOfSatisfying(PlanSearch.Found.class, found -> assertThat(text)
                        .contains("% plan: " + found.steps().size() + "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
        Causes(p(x) & x < 2, at(0))                           # type-mismatch [x] # 'x' may be 'a'
        Causes(at(x + a), at(0))                              # type-mismatch [a] # 'a' is no number
        Causes(at(x + 01), at(0))                             # undeclared [01] # no Domain lists
        Causes(at(x) & x = 9, at(0))                          # undeclared [9] # no Domain lists
        Functional(at(x + 1), x)                              # bad-signature [x + 1] # a variable or an object
        Fluent(q(x), n(x) & x < 2)                            # bad-signature [x < 2] # only types and inequalities
        Problem(s, {at(1 + 1)}, true)                         # wrong-kind [1 + 1] # the number itself
        Action(go(x), n(x)) Precond(go(x), at(x + 1))         # incoherent-atom [at(x + 1)] # becomes at(4)
        Action(go(x), n(x)) Precond(go(x), at(x-1))           # unbound-variable [x-1] # as in x - 1
        Action(go(x), n(x)) Precond(go(x), true) Effect(go(x), at(x + 1)) # skipped-effect [at(x + 1)] # go(3) goes without
        Causes(at(x) & at(y), at(x-y))                        # suspect-variable [x-y] # as in x - y
        Causes(at(x) = 1, at(0))                              # syntax [=] # Functional(loc(x, l), l)
        Causes(at(p(x)), at(0))                               # syntax [(] # no functions
        Causes(at(2 * (x + 1)), at(0))                        # syntax [(] # no parentheses
        Causes((x + 1) * 2 = 4, at(x))                        # syntax [)] # no parentheses
        Causes(at(x / 2), at(0))                              # syntax [/] # no division
        Action(go) Precond(go, true) Effect(go, at(0) | at(1)) # non-primitive-head [at(0) | at(1)] # no nondeterministic effects
        Action(go) Precond(go, true) Effect(go, false)        # non-primitive-head [false] # this formula is neither
        Causation(grounded)                                   # syntax [grounded] # 'founded'
        Complex(c) Defined(c, at(0) | -c)                     # unstratified [c] # of 'c' itself
        Complex(c) Complex(d) Defined(c, d <-> at(0)) Defined(d, c) # unstratified [d] # 'd' depends on 'c'
        Static(s) Defined(s, at(0))                           # wrong-kind [at] # cannot define a static relation
        Static(s) Static(t) Defined(s, t)                     # wrong-kind [t] # has no Facts and no definition
        Static(s) Facts(s, {}) Defined(s, true)               # duplicate [s] # already has a Facts
        Static(s) Defined(s, true) Problem(q, {s}, true)      # wrong-kind [s] # has a definition
        Constraint(at(x) -> x < 2) Problem(q, {at(3)}, true)  # illegal-initial-state [at(3)] # breaks the constraint -at(3)
        Constraint(at(0)) Causes(true, -at(0))                # no-legal-state [Constraint] # cannot both hold
        Constraint(-at(0)) Action(go) Precond(go, true) Effect(go, at(0)) # never-executable [go] # would break -at(0)
        Action(at) Action(at) Precond(at, true)               # duplicate [at] # already declared as an action
        """)
    void aMistakeGetsOneMessage(String statements, String start, String words) {
        assertThat(errors(NUMBERS + statements))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Action(go(x), n(x)) Precond(go(x), x < 3) Effect(go(x), at(x + 1))",
                "Action(go(x), n(x)) Precond(go(x), x \u2265 1 & at(x \u2212 1) | x * x + 1 = 100)",
                "Domain(none, {}) Fluent(q(x), none(x)) Causes(q(x), at(0)) Action(go(x), none(x)) Precond(go(x), q(x))",
                "Domain(t, {u}) Fluent(q(x), t(x)) Action(n) Precond(n, true) Effect(n, -at(x) & -q(x))",
                "Constraint(-at(0) | -at(1)) Action(go) Precond(go, true) Effect(go, at(0))"
            })
    void isNoMistake(String statements) {
        assertThat(errors(NUMBERS + statements)).isEmpty();
    }

    @Test
    void aTautologyDoesNotFoundAnything() {
        String text =
                "Causation(founded). Fluent(p). Fluent(q). Fluent(r). Causes(r & (p | -p), q). Causes(q, p). Action(go). Precond(go, -p). Effect(go, r).";

        assertThat(errors(text)).singleElement().asString().startsWith("contradictory-effects");
        assertThat(errors(text.replace("Causation(founded).", ""))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "doors, open, true",
        "missionaries, leave, true",
        "power, open, true",
        "river, carry, true",
        "above, drop, true",
        "above, put, false",
        "gear-trains, start, false"
    })
    void whatIsProvedForEverySize(String name, String action, boolean proved) {
        Compiled domain = Compiled.of(Domains.read("extended/" + name));
        Generalization result = domain.compilation()
                .generalizer()
                .generalize(domain.action(action).symbol(), Cancellation.NEVER);

        assertThat(result instanceof Generalization.LiftedOperator operator
                        && operator.evidence().isProved())
                .isEqualTo(proved);
    }

    @ParameterizedTest
    @EnumSource(names = {"STRIPS", "SSA", "ADL"})
    void aListingGivesADerivedFluentOnce(OutputFormat format) throws IOException {
        assertThat(Compiled.example("power").text(format))
                .containsOnlyOnce("live(a) := a = 1")
                .doesNotContainPattern("live\\(\\d");
    }

    @Test
    void theChangeOfADerivedAtomIsExplainedByPrimitiveOnes() throws IOException {
        Compiled power = Compiled.example("power");
        Narration why = new Narrator(power.compilation())
                .effect(
                        power.operator(Atom.ground("close", List.of("1"))),
                        Atom.ground("live", List.of("2")),
                        Cancellation.NEVER);

        assertThat(why.passages().get(0).lines())
                .map(Line::text)
                .containsExactly(
                        "the action makes closed(1) true", "by definition, live(2) is true, as closed(1) is true");
    }
}
