package org.ccp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ccp.compiler.control.Cancellation.NEVER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.fixes.Fix;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.highlight.Role;
import org.ccp.dsl.ide.hover.Hover;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Occurrences;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.ccp.dsl.ide.stepping.ChosenMoves;
import org.ccp.dsl.ide.stepping.Move;
import org.ccp.dsl.ide.stepping.StepListing;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.testing.Caret;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor services make of costs. */
class CostEditingTest {
    private static final String ROADS =
            """
            Domain(town, {ayr, bath}).
            Fluent(at(x), town(x)).
            Quantity(toll(x, y), town(x) & town(y)).
            Facts(toll, {toll(ayr, bath) = 2, toll(bath, ayr) = 3}).
            Quantity(fee).
            Facts(fee, {fee = 4}).
            Action(drive(x, y), town(x) & town(y)).
            Precond(drive(x, y), at(x)).
            Effect(drive(x, y), at(y) & -at(x)).
            Cost(drive(a, b), toll(a, b) + fee + 1).
            Action(rest).
            Precond(rest, true).
            Problem(trip, {at(ayr)}, at(bath)).
            """;
    private static final Move THERE = new Move(Atom.ground("drive", List.of("ayr", "bath")));
    private static final Move BACK = new Move(Atom.ground("drive", List.of("bath", "ayr")));

    private static Row row(Listing listing, String... keys) {
        Row row = listing.root().row();
        for (String key : keys) {
            row = row.children(NEVER).stream()
                    .filter(child -> child.key().equals(key))
                    .findFirst()
                    .orElseThrow();
        }
        return row;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Cost(^                          # rest|drive(x, y)
            Cost(drive(p, q), ^             # toll(p, q)|fee
            Cost(drive(p, q), 2 + ^         # toll(p, q)|fee
            Cost(drive(p, q), toll(p, ^     # p|q|ayr|bath
            Facts(^                         # toll|fee
            Facts(toll, {^                  # toll(x, y) = 1
            Facts(toll, {toll(ayr, ayr) = ^ # ''
            Constraint(t^                   # town(x)|true
            """)
    void proposesWhatFits(String marked, String snippets) {
        Caret caret = Caret.in(ROADS + marked);
        assertThat(Completions.at(caret.analysis(), caret.offset()).proposals().stream()
                        .map(proposal -> proposal.snippet().text())
                        .collect(Collectors.joining("|")))
                .isEqualTo(snippets);
    }

    @Test
    void aQuantityBesideASignIsNoVariable() {
        String text = "Quantity(fee) Facts(fee, {fee = 4}) Cost(go(n), fee + 1 + fee(n + 1))";
        assertThat(Highlighter.highlight(text))
                .filteredOn(each -> each.role() != Role.OPERATOR && each.role() != Role.KEYWORD)
                .map(each -> text.substring(each.span().offset(), each.span().end()) + ":" + each.role())
                .containsExactly(
                        "fee:STATIC",
                        "fee:STATIC",
                        "fee:STATIC",
                        "4:OBJECT",
                        "n:VARIABLE",
                        "fee:STATIC",
                        "1:OBJECT",
                        "fee:STATIC",
                        "n:VARIABLE",
                        "1:OBJECT");
    }

    @Test
    void hoversShowCostsAndValues() {
        Hovers hovers = new Hovers(Domains.analyze(ROADS));
        assertThat(hovers.at(ROADS.indexOf("drive"))
                        .orElseThrow()
                        .sections()
                        .get(0)
                        .rows())
                .contains(new Hover.HoverRow("Cost", "drive(a, b): toll(a, b) + fee + 1"));
        assertThat(hovers.at(ROADS.indexOf("toll(a, b)"))
                        .orElseThrow()
                        .sections()
                        .get(0)
                        .rows())
                .containsExactly(new Hover.HoverRow("Values", "toll(ayr, bath) = 2, toll(bath, ayr) = 3"));
        assertThat(hovers.at(ROADS.indexOf("1)."))).isEmpty();
    }

    @Test
    void everyUseOfAQuantityIsFoundAndNoNumber() {
        assertThat(Occurrences.at(Domains.analyze(ROADS), ROADS.indexOf("fee")))
                .map(span -> ROADS.substring(span.offset(), span.end()))
                .containsExactly("fee", "fee", "fee", "fee");
        String numbers = ROADS + "Domain(n, {1, 2}).";
        assertThat(Occurrences.at(Domains.analyze(numbers), numbers.indexOf("1, 2")))
                .hasSize(1);
    }

    @Test
    void theOutlineNestsCostsAndValues() {
        assertThat(Outline.of(Domains.analyze(ROADS)).roots())
                .flatMap(OutlineNode::children)
                .map(OutlineNode::label)
                .containsSubsequence("2 values", "1 value", "costs toll(a, b) + fee + 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
            fee = 4            # fee = 4, fee = 5 # Remove this value
            Quantity(fee)      # Static(fee)      # Make 'fee' a quantity
            + fee +            # + fees +         # Change to 'fee'
            Cost(drive(a, b),  # Cost(drive(a, b) # Insert ','
            """)
    void aMistakeHasAFix(String right, String wrong, String title) {
        assertThat(fixes(ROADS.replace(right, wrong))).containsEntry(title, ROADS);
    }

    @Test
    void anUnknownQuantityCanBeDeclared() {
        assertThat(fixes(ROADS.replace("+ 1)", "+ parking(b))"))).containsKey("Declare Quantity(parking(b), town(b))");
    }

    private static Map<String, String> fixes(String text) {
        Analysis analysis = Domains.analyze(text);
        return QuickFixes.of(analysis, analysis.diagnostics().get(0), NEVER).stream()
                .collect(Collectors.toMap(Fix::title, fix -> TextEdit.apply(text, fix.edits())));
    }

    @Test
    void theOperatorsViewShowsCosts() {
        Listing listing = OperatorListing.of(Domains.analyze(ROADS), "", false, NEVER);
        Row cost = row(listing, "drive", "drive(ayr, bath)", "Cost:");

        assertThat(row(listing, "drive", "drive(ayr, bath)").note()).endsWith("; costs 7");
        assertThat(cost.text() + " " + cost.note()).isEqualTo("Cost: 7 toll(ayr, bath) + fee + 1");
        assertThat(cost.source().orElseThrow().offset()).isEqualTo(ROADS.indexOf("Cost("));
        assertThat(row(listing, "rest", "rest", "Cost:").note()).isEqualTo("the action has no Cost");
    }

    @Test
    void steppingAddsUpCostsAndStopsWhereOneHasNoValue() {
        Listing listing = steps(ROADS, 1);
        assertThat(listing.summary()).isEqualTo("The goal holds after 1 step, at a cost of 7.");
        assertThat(row(listing, "Steps").note()).isEqualTo("1 taken for a cost of 7, 1 ahead for a total of 15");
        assertThat(row(listing, "Steps").children(NEVER).get(1).note()).isEqualTo("next; costs 8");
        assertThat(row(listing, "Actions that apply").children(NEVER))
                .map(Row::note)
                .containsExactly("next; costs 8", "costs 1");
        assertThat(steps(ROADS.replace(", toll(bath, ayr) = 3", ""), 2).summary())
                .startsWith(
                        "Step 2, drive(bath, ayr), does not apply: its cost needs toll(bath, ayr), which has no value.");
    }

    private static Listing steps(String text, int taken) {
        return StepListing.of(
                Domains.analyze(text),
                new ChosenMoves("trip", List.of(THERE, BACK), taken),
                Optional.empty(),
                "",
                NEVER);
    }
}
