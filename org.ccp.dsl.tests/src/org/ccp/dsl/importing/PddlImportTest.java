package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Type;
import org.ccp.testing.SavedForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PddlImportTest {
    private static final String UNTYPED =
            """
            ;;; A porter.
            (in-package "PDDL")
            (DEFINE (DOMAIN porter)
              (:predicates (room ?r) (bag ?b) (heavy ?b)
                           (At ?b ?r) ; where a bag lies
                           (here ?r))
              ; Walking is free.
              (:action Walk :parameters (?from?to)
                :precondition (AND (ROOM ?from) (room ?TO) (here ?from))
                :effect (and (here ?to) (not (here ?from)) ; the bags come too
                  (forall (?b) (when (and (bag ?b) (at ?b ?from)) (and (at ?b ?to) (not (at ?b ?from)))))))
              (:action weigh :parameters (?b ?c) :precondition (and (heavy ?b) (bag ?b) (bag ?c) (not (= ?b ?c)))))
            """;
    private static final String TASK =
            """
            (define (problem Trip) (:domain PORTER) (:objects hall lab sack)
              (:init (room hall) (room lab) (bag sack) (here hall) (at sack hall) (HERE hall))
              (:goal (at sack lab)))
            """;

    @TempDir
    Path folder;

    @Test
    void sloppyUntypedPddlReadsAsIfAPersonWroteIt() {
        ImportResult result = Imported.of(UNTYPED, TASK);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.files()).extracting(ImportResult.ImportedFile::name).containsExactly("porter.ccp", "p1.ccp");
        assertThat(Imported.text(result, 0))
                .isEqualTo(
                        """
                        % A porter.

                        % Sample objects. Each problem file replaces them with its own.
                        Domain(room, {room1, room2}).
                        Domain(bag, {bag1, bag2}).

                        Static(heavy(b), bag(b)).
                        % where a bag lies
                        Fluent(At(b, r), bag(b) & room(r)).
                        Fluent(here(r), room(r)).

                        % Walking is free.
                        % the bags come too
                        Action(Walk(from, to), room(from) & room(to)).
                        Precond(Walk(from, to), here(from)).
                        Effect(Walk(from, to), here(to)).
                        Effect(Walk(from, to), from != to, -here(from)).
                        Effect(Walk(from, to), At(b, from), At(b, to)).
                        Effect(Walk(from, to), At(b, from) & from != to, -At(b, from)).

                        Action(weigh(b, c), bag(b) & bag(c) & b != c).
                        Precond(weigh(b, c), heavy(b)).
                        """);
        assertThat(Imported.text(result, 1))
                .isEqualTo(
                        """
                        Include("porter.ccp").

                        Domain(room, {hall, lab}).
                        Domain(bag, {sack}).

                        Facts(heavy, {}).

                        Problem(Trip,
                            {here(hall), At(sack, hall)},
                            At(sack, lab)).
                        """);
        assertThat(Imported.analyze(result, folder).get(0).diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            (); (p ?x) (not (p ?y)); Effect(a(x, y, z), y != x, -p(y)).
            (not (= ?x ?y)); (p ?x) (not (p ?y)); Effect(a(x, y, z), p(x) & -p(y)).
            (and (p ?y) (not (p ?x))); (p ?x) (not (p ?y)); Effect(a(x, y, z), p(x) & -p(y)).
            (); (p ?z) (not (p ?y)); Effect(a(x, y, z), p(z) & -p(y)).
            (); (when (q) (not (q))) (when (not (q)) (q)); Effect(a(x, y, z), q, -q).
            (); (not (p ?x)) (p ?x); % The PDDL also deletes p(x), but there the add wins.
            (); (forall (?v - t) (not (p ?v))) (p ?x); Effect(a(x, y, z), t(v) & v != x, -p(v)).
            (); (not (q)) (forall (?v - u) (when (p ?v) (q))); Effect(a(x, y, z), -exists(v, u) p(v), -q).
            """)
    void aDeleteIsGuardedOnlyWhereAnAddMayWin(String precondition, String effects, String line) {
        String domain =
                "(define (domain d) (:types t u) (:predicates (p ?x) (q)) (:action a :parameters (?x ?y - t ?z - u)"
                        + " :precondition " + precondition + " :effect (and " + effects + ")))";
        assertThat(Imported.text(Imported.of(domain), 0).lines()).contains(line);
    }

    @Test
    void theSamplesLetEveryActionHappen() {
        ImportResult result = Imported.of(
                """
                (define (domain d) (:predicates (place ?x) (port ?x) (seen ?x))
                  (:action tour :parameters (?a ?b ?c) :effect (and (seen ?a) (seen ?b) (seen ?c))
                    :precondition (and (place ?a) (place ?b) (place ?c) (not (= ?a ?b)) (not (= ?b ?c)) (not (= ?a ?c))))
                  (:action dock :parameters (?place1) :precondition (port ?place1) :effect (seen ?place1))
                  (:action land :parameters (?a) :precondition (and (place ?a) (port ?a)) :effect (seen ?a)))
                """);
        assertThat(Imported.analyze(result, folder).get(0).diagnostics()).isEmpty();
    }

    @Test
    void aLargeTableThatOnlyEffectsUseIsEmptyUntilAProblemFillsIt() {
        ImportResult result = Imported.of(
                """
                (define (domain d) (:constants n0 n1 n2 n3) (:predicates (sum ?a ?b ?c) (next ?a ?b ?c) (at ?a))
                  (:action add :parameters (?b) :precondition (next ?b ?b ?b)
                    :effect (forall (?a ?c) (when (and (at ?a) (sum ?a ?b ?c)) (at ?c)))))
                """,
                "(define (problem p) (:init (sum n1 n1 n2)) (:goal (at n2)))");
        assertThat(Imported.text(result, 0)).contains("Facts(sum, {}).").doesNotContain("Facts(next");
        assertThat(Imported.last(result, folder).description().orElseThrow().statements(Statement.Facts.class))
                .flatExtracting(Statement.Facts::atoms)
                .containsExactly(Atom.ground("sum", List.of("n1", "n1", "n2")));
    }

    @Test
    void aProblemThatIsImportedLaterKeepsTheConstantsAndLosesTheSamples() {
        ImportResult first = Imported.of(
                """
                (define (domain d) (:types hand) (:constants left - hand) (:predicates (hand ?h - hand))
                  (:action raise :parameters (?h - hand) :effect (hand ?h)))
                """);
        Imported.analyze(first, folder);
        ImportResult later = Imported.of(
                new ImportInput(folder.resolve("d.ccp"), Imported.text(first, 0)),
                folder,
                "(define (problem p) (:objects right - hand) (:goal (hand right)))");
        assertThat(Imported.last(later, folder).description().orElseThrow().types())
                .extracting(Type::name, Type::objects)
                .containsExactly(tuple("hand-type", List.of("left", "right")));
    }

    @Test
    void aProblemMayHaveMoreNumbersThanTheDomainThatItsPddlCameFrom() {
        String text = "Domain(level, {1, 2}). Fluent(at(n), level(n)). Complex(low). Defined(low, at(1)).";
        ImportResult result = Imported.of(
                new ImportInput(folder.resolve("lift.ccp"), text),
                folder.resolve("tasks"),
                "(define (problem p) (:objects level-2 level-7 - level) (:init (at level-1) (low)) (:goal (at level-7)))");
        assertThat(Imported.text(result, 0))
                .contains("Include(\"../lift.ccp\").", "Domain(level, {1, 2, 7}).", "{at(1)},");
        assertThat(result.warnings()).singleElement().asString().contains("the atoms of 'low' are left out");
    }

    @Test
    void aProblemThatDoesNotFitItsCcpDomainIsRefused() {
        ImportInput domain = new ImportInput(Path.of("porter.ccp"), Imported.text(Imported.of(UNTYPED), 0));
        assertThatThrownBy(() -> Imported.of(domain, folder, TASK.replace("(here hall)", "(here sack)")))
                .hasMessage(
                        "p1.pddl:2:50: the problem does not fit porter.ccp: argument 1 of 'here' has the type 'room', but this has the type 'bag'");
        assertThatThrownBy(() ->
                        Imported.of(new ImportInput(Path.of("bad.ccp"), "Fluent(p).\nCauses(p, q)."), folder, TASK))
                .hasMessageStartingWith("bad.ccp:2:11: ");
    }

    @Test
    void noTwoFilesGetTheSameNameAndNoneLeavesTheFolder() {
        String problem = "(define (problem p) (:goal (and)))";
        List<ImportInput> problems = Stream.of("a/one.pddl", "b/ONE.pddl", "___up.pddl")
                .map(name -> new ImportInput(Path.of(name), problem))
                .toList();
        ImportInput domain = new ImportInput(Path.of("d.pddl"), "(define (domain ../up))");
        assertThat(PddlImport.of(domain, problems, folder, Cancellation.NEVER).files())
                .extracting(ImportResult.ImportedFile::name)
                .containsExactly("___up.ccp", "one.ccp", "ONE-2.ccp", "___up-problem.ccp");
    }

    @ParameterizedTest
    @EnumSource(SavedForm.class)
    void theWayOfSavingMakesNoDifference(SavedForm form) throws IOException {
        String clean =
                "; Türen\n(define (domain d) (:types side) (:predicates (is-tür ?I - side))\n; first\n(:action öffne\n:parameters (?I - side) :effect (is-tür ?i)))\n;";
        Path file = Files.write(folder.resolve("saved.pddl"), form.bytes(clean));
        String text = Imported.text(Imported.of(ImportInput.read(file), folder), 0);
        assertThat(text.lines().filter(line -> !line.startsWith("%") && !line.isEmpty()))
                .containsExactly(
                        "Domain(side, {side1, side2}).",
                        "Fluent(is-tür(I), side(I)).",
                        "Action(öffne(I), side(I)).",
                        "Precond(öffne(I), true).",
                        "Effect(öffne(I), is-tür(I)).");
    }
}
