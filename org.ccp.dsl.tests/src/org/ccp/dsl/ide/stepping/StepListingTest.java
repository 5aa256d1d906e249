package org.ccp.dsl.ide.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.testing.Domains;
import org.junit.jupiter.api.Test;

class StepListingTest {
    private static final String LAMP =
            """
            Fluent(on). Fluent(lit). Fluent(fused). Fluent(spare). Complex(dark). Defined(dark, -lit).
            Causes(on & -fused, lit).
            Causes(on & spare, lit).
            Action(flip). Precond(flip, -on). Effect(flip, true, on). Effect(flip, fused & -spare, lit).
            Action(reset). Precond(reset, on). Effect(reset, true, -on). Effect(reset, true, -lit).
            Problem(plain, {}, lit).
            Problem(backup, {fused, spare}, lit).
            Problem(forced, {fused}, lit).
            """;
    private static final Move FLIP = new Move(Atom.ground("flip", List.of()));
    private static final Move RESET = new Move(Atom.ground("reset", List.of()));

    private static Listing list(String text, ChosenMoves chosenMoves, String filter) {
        Analysis analysis = Domains.analyze(text);
        return StepListing.of(analysis, chosenMoves, Optional.empty(), filter, Cancellation.NEVER);
    }

    private static Listing after(String text, String problem, Move... moves) {
        return list(text, new ChosenMoves(problem, List.of(moves), moves.length), "");
    }

    private static List<Row> below(Listing listing, String... labels) {
        List<Row> rows = listing.root().row().children(Cancellation.NEVER);
        for (String label : labels) {
            rows = rows.stream()
                    .filter(row -> row.label().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .children(Cancellation.NEVER);
        }
        return rows;
    }

    private static Session session(Listing listing) {
        return StepListing.Top.of(listing).session().orElseThrow();
    }

    @Test
    void aChangeSaysHowItCameAbout() {
        assertThat(below(after(LAMP, "plain", FLIP), "State"))
                .extracting(row -> row.label() + " " + row.note())
                .containsExactly("on added directly", "lit added by a rule", "dark removed by definition");
        assertThat(below(after(LAMP, "forced", FLIP), "State").get(1).note()).isEqualTo("added directly");
    }

    @Test
    void theChainIsThatOfThisTransition() {
        assertThat(below(after(LAMP, "plain", FLIP), "State", "lit"))
                .extracting(Row::label)
                .containsExactly(
                        "the action makes on true",
                        "fused is false before, and nothing changes it",
                        "a rule makes lit true, given on & -fused");
        assertThat(below(after(LAMP, "backup", FLIP), "State", "lit"))
                .extracting(Row::label)
                .containsExactly(
                        "the action makes on true",
                        "spare is true before, and nothing changes it",
                        "a rule makes lit true, given on & spare");
        assertThat(below(after(LAMP, "forced", FLIP), "State", "lit"))
                .last()
                .extracting(Row::kind)
                .isEqualTo(RowKind.EFFECT);
    }

    @Test
    void everyChangeInTheExamplesHasAChainThatEndsAtAStatement() throws Exception {
        for (String name : List.of("gears", "monkey", "blocks-move", "briefcase", "rocket")) {
            Analysis analysis = Domains.analyze(Files.readString(Path.of("../examples", name + ".ccp")));
            Listing listing = StepListing.of(analysis, ChosenMoves.START, Optional.empty(), "", Cancellation.NEVER);
            Random random = new Random(7);
            int changes = 0;
            for (int step = 0; step < 6; step++) {
                Session now = session(listing);
                List<Atom> instances = now.state().applicable(Cancellation.NEVER);
                if (instances.isEmpty()) {
                    break;
                }
                Atom instance = instances.get(random.nextInt(instances.size()));
                List<Move> moves = Move.toEach(instance, now.state().outcomes(instance, 9, Cancellation.NEVER));
                listing = StepListing.of(
                        analysis,
                        now.then(moves.get(random.nextInt(moves.size()))),
                        Optional.of(now),
                        "",
                        Cancellation.NEVER);
                assertThat(session(listing).position()).isEqualTo(step + 1);
                for (Row change : below(listing, "State").stream()
                        .filter(Row::hasChildren)
                        .toList()) {
                    List<Row> chain = change.children(Cancellation.NEVER);
                    Row last = chain.get(chain.size() - 1);
                    assertThat(last.label()).contains(change.label(), change.kind() == RowKind.ADD ? "true" : "false");
                    assertThat(last.kind() == RowKind.EFFECT).isEqualTo(change.origin() == Row.Origin.DIRECT);
                    assertThat(last.source()).isPresent();
                    changes++;
                }
            }
            assertThat(changes).as(name).isPositive();
        }
    }

    @Test
    void replayingSaysWhereAndWhyItStopped() {
        assertThat(after(LAMP.replace("Precond(reset, on)", "Precond(reset, on & spare)"), "plain", FLIP, RESET, FLIP)
                        .summary())
                .isEqualTo("Step 2, reset, does not apply: its precondition needs spare. The goal holds after 1 step.");
        assertThat(after(LAMP.replace("reset", "clear"), "plain", FLIP, RESET).summary())
                .contains("there is no action reset");
        assertThat(after(LAMP.replace("Precond(reset, on)", "Precond(reset, on & -on)"), "plain", FLIP, RESET)
                        .summary())
                .contains("cannot be done in any state");
        assertThat(after(LAMP + "Effect(reset, -spare, lit).", "plain", FLIP, RESET)
                        .summary())
                .contains("its effects contradict");
        assertThat(after(LAMP, "plain", new Move(Atom.ground("flip", List.of("gone"))))
                        .summary())
                .contains("does not allow it");
        assertThat(after(LAMP + "Causes(spare, spare).", "plain", FLIP).summary())
                .contains("its outcome has to be picked anew");
    }

    @Test
    void anotherMoveReplacesWhatLayAhead() {
        Session start = session(after(LAMP, "plain", FLIP, RESET)).at(0);
        assertThat(start.then(FLIP)).isEqualTo(new ChosenMoves("plain", List.of(FLIP, RESET), 1));
        assertThat(start.then(RESET)).isEqualTo(new ChosenMoves("plain", List.of(RESET), 1));
    }

    @Test
    void theRemainderStartsInThePresentState() {
        assertThat(session(after(LAMP, "plain")).remainder().initial()).isEmpty();
        assertThat(session(after(LAMP, "plain", FLIP)).remainder().initial())
                .extracting(Atom::toString)
                .containsExactly("on", "lit");
    }

    @Test
    void stepsAreNotCarriedOverToAnotherProblem() {
        assertThat(session(after(LAMP, "gone", FLIP)).chosenMoves()).isEqualTo(ChosenMoves.of("plain"));
    }

    @Test
    void anIllegalInitialStateShowsWhatItBreaks() {
        Listing listing = after(LAMP.replace("plain, {}", "plain, {on}"), "plain");
        assertThat(listing.summary()).startsWith("The initial state of plain is not legal.");
        assertThat(below(listing, "It breaks this").get(0).note()).contains("line 2: Causes(on & -fused, lit)");
        assertThat(below(listing, "It lacks these")).extracting(Row::label).containsExactly("lit");
    }

    @Test
    void aProblemWithErrorsStaysChosenAndListsThem() {
        String text = LAMP.replace("{fused, spare}", "{fused, spar}");
        Listing listing = after(text, "backup", FLIP);
        assertThat(listing.summary()).startsWith("The problem backup has errors.");
        assertThat(StepListing.Top.of(listing).chosen()).isEqualTo(1);
        assertThat(below(listing))
                .singleElement()
                .extracting(Row::label)
                .asString()
                .contains("spar");
        assertThat(after(text, "plain", FLIP).summary()).isEqualTo("The goal holds after 1 step.");
    }

    @Test
    void aDomainWithoutALegalStateSaysSo() {
        assertThat(after(LAMP + "Causes(true, on). Causes(true, -on).", "plain").summary())
                .startsWith("No state is legal");
    }

    @Test
    void manyInstancesAreGroupedAndCanBeFiltered() {
        String text = "Domain(n, {1..300}). Fluent(p(x), n(x)). Action(set(x), n(x)). Precond(set(x), true)."
                + " Effect(set(x), true, p(x)). Problem(all, {p(1), p(299)}, p(2)).";
        assertThat(below(after(text, "all"), "Actions that apply"))
                .extracting(Row::note)
                .containsExactly("300 instances");
        Listing filtered = list(text, ChosenMoves.START, "299");
        assertThat(below(filtered, "Actions that apply")).extracting(Row::label).containsExactly("set(299)");
        assertThat(below(filtered, "State")).extracting(Row::label).containsExactly("p(299)");
    }
}
