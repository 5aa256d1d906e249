package org.ccp.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.diagnostics.Diagnostic;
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

/** What users see of costs in diagnostics and outputs. The random tests check their meaning. */
class CostsTest {
    private static final String ROADS =
            """
            Domain(town, {ayr, bath}). Domain(n, {1..2}). Fluent(at(x), town(x)). Static(big(x), town(x)).
            Quantity(toll(x, y), town(x) & town(y) & x != y).
            Action(drive(x, y), town(x) & town(y)). Precond(drive(x, y), at(x)). Effect(drive(x, y), at(y)).
            """;
    private static final Atom DRIVE = Atom.ground("drive", List.of("depot", "bridge"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
        Cost(drive(x, y), -1)                                    # syntax [-] # a whole number from 0 up
        Cost(drive(x, y), 2.5)                                   # syntax [.] # whole numbers
        Cost(drive(x, y), 2 * toll(x, y))                        # syntax [*] # can only add
        Cost(drive(x, y), toll(x, y) - 1)                        # syntax [-] # can only add
        Cost(drive(x, y))                                        # syntax [)] # the cost of Cost(action, cost)
        Cost(drive(x, y), 03)                                    # type-mismatch [03] # leading zero
        Cost(drive(x, y), 1000000001)                            # limit [1000000001] # 1,000,000,000
        Cost(drive(x, y), tol(x, y))                             # undeclared [tol] # did you mean 'toll'
        Cost(drive(x, y), x)                                     # undeclared [x] # no quantity named 'x'
        Cost(drive(x, y), big(x))                                # wrong-kind [big] # numbers and quantities
        Cost(at(x), 1)                                           # wrong-kind [at] # an action is needed
        Cost(drive(x, y), toll(x))                               # arity [toll(x)] # takes 2 arguments
        Cost(drive(x, y), toll(x, z))                            # unbound-variable [z] # not a parameter of drive(x, y)
        Cost(drive(x, y), toll(x, 1))                            # type-mismatch [1] # does not list '1'
        Cost(drive(x, ayr), 1)                                   # bad-signature [ayr] # covers all instances
        Cost(drive(x, x), 1)                                     # bad-signature [x] # is repeated
        Cost(drive(x, y), 1) Cost(drive(x, y), 2)                # duplicate [drive] # already has a Cost
        Cost(drive(x, y), toll(x, y))                            # never-executable [drive] # needs toll(ayr, ayr), which has no value
        Facts(toll, {toll(ayr, bath)})                           # wrong-kind [toll] # as in toll(ayr, bath) = 1
        Facts(big, {big(ayr) = 1, big(bath) = 2})                # wrong-kind [big] # only a Quantity has values
        Facts(toll, {toll(ayr, bath) = -2})                      # syntax [-] # a whole number from 0 up
        Facts(toll, {toll(ayr, bath) = 0.5})                     # syntax [.] # whole numbers
        Facts(toll, {toll(ayr, bath) = ayr})                     # type-mismatch [ayr] # is no number
        Facts(toll, {toll(ayr, bath) = 99999999999999999999})    # limit [99999999999999999999] # the limit
        Facts(toll, {toll(ayr, bath) = 1, toll(ayr, bath) = 2})  # duplicate [toll(ayr, bath) = 2] # has the value 1
        Facts(toll, {toll(ayr, ayr) = 1})                        # incoherent-atom [toll(ayr, ayr) = 1] # requires x != y
        Facts(toll, {toll(ayr, z) = 1})                          # unbound-variable [z] # objects only
        Facts(toll, {big(ayr)})                                  # wrong-kind [big] # the facts of 'toll'
        Constraint(toll(ayr, bath))                              # wrong-kind [toll] # only a Cost can use
        Problem(p, {toll(ayr, bath)}, true)                      # wrong-kind [toll] # only Facts can give it values
        """)
    void aMistakeGetsOneMessage(String statements, String start, String words) {
        String text = ROADS + statements;
        assertThat(Domains.analyze(text).diagnostics())
                .filteredOn(found -> found.code().severity() != Severity.INFO)
                .map(found -> found.code().id() + " ["
                        + text.substring(found.span().offset(), found.span().end()) + "] " + found.message())
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(words);
    }

    @Test
    void aQuantityIsUsedOnlyByACostAndAParameterByACostToo() {
        String text =
                "Domain(t, {a}). Quantity(q(x), t(x)). Facts(q, {q(a) = 1, q(a) = 1}). Action(go(x), t(x)). Precond(go(x), true).";
        assertThat(Domains.analyze(text).diagnostics())
                .map(Diagnostic::message)
                .containsExactly("nothing uses the quantity 'q'", "nothing uses the parameter 'x' of 'go'");
        assertThat(Domains.analyze(text + "Cost(go(y), q(y)).").diagnostics()).isEmpty();
    }

    @Test
    void theKeywordsStayNames() {
        assertThat(Domains.analyze(
                                "Fluent(quantity). Quantity(cost). Facts(cost, {cost = 2}). Action(cost). Precond(cost, quantity). cost(cost, cost + 1).")
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void anInstanceWithoutACostSaysWhichValueItLacks() throws IOException {
        Narration why = new Narrator(Compiled.example("courier").compilation())
                .impossible(Atom.ground("drive", List.of("island", "depot")), Cancellation.NEVER);
        assertThat(why.summary()).isEqualTo("drive(island, depot) can never be done: its cost has no value");
        assertThat(why.passages().get(0).lines())
                .map(Line::text)
                .containsExactly("the cost is toll(island, depot)", "the facts give no value to toll(island, depot)");
    }

    @Test
    void aPreconditionThatCannotHoldIsBlamedFirst() {
        Compiled roads = Compiled.of(ROADS + "Constraint(-at(ayr)). Cost(drive(x, y), toll(x, y)).");
        assertThat(new Narrator(roads.compilation())
                        .impossible(Atom.ground("drive", List.of("ayr", "bath")), Cancellation.NEVER)
                        .summary())
                .endsWith("no legal state satisfies its precondition");
        assertThat(roads.analysis().diagnostics())
                .anyMatch(found -> found.message().contains("drive(bath, ayr) needs toll(bath, ayr)"));
    }

    @Test
    void everyListingShowsCosts() throws IOException {
        Compiled courier = Compiled.example("courier");
        assertThat(courier.text(OutputFormat.STRIPS, DRIVE)).contains("\n  Cost: 2\n");
        assertThat(courier.text(OutputFormat.SSA, Atom.ground("load", List.of("crate", "depot"))))
                .contains("\n  Cost: 5\n");
        assertThat(courier.text(OutputFormat.JSON, DRIVE)).containsPattern("\"cost\": ?2,");
        assertThat(courier.text(OutputFormat.ADL))
                .containsSubsequence("Cost: toll(from, to)\n", "Cost: weight(c) + 1\n", "Cost: 1\n");
    }

    @ParameterizedTest
    @EnumSource
    void aQuantityWithoutACostAddsNoCosts(OutputFormat format) throws IOException {
        assertThat(Compiled.of(ROADS + "Facts(toll, {toll(ayr, bath) = 2}).").text(format))
                .doesNotContainIgnoringCase("cost");
    }

    @Test
    void thePddlDomainDoesNotDependOnTheValues() throws IOException {
        String text = ROADS + "Cost(drive(x, y), toll(x, y) + toll(y, x)). Facts(toll, {%s}).";
        assertThat(Compiled.of(text.formatted("toll(ayr, bath) = 2, toll(bath, ayr) = 0"))
                        .text(OutputFormat.PDDL))
                .contains("(increase (total-cost) (drive-cost ?x ?y))")
                .isEqualTo(Compiled.of(text.formatted("")).text(OutputFormat.PDDL));
    }
}
