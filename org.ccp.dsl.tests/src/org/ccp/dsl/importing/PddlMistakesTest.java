package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.ccp.dsl.diagnostics.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PddlMistakesTest {
    private static final String DOMAIN =
            """
            (define (domain d) (:types room key)
              (:predicates (in ?r - room) (has ?k - key) (safe))
              (:functions (toll ?r - room) (total-cost))
              (:derived (safe) (exists (?k - key) (has ?k)))
              (:action go :parameters (?r - room)
                :precondition (and (safe))
                :effect (and (in ?r) (increase (total-cost) (toll ?r)))))
            """;
    private static final String PROBLEM =
            """
            (define (problem p) (:domain d) (:objects hall - room brass - key)
              (:init (has brass) (= (toll hall) 2))
              (:goal (in hall)) (:metric minimize (total-cost)))
            """;

    @Test
    void theUndamagedFilesGetNoWarning() {
        assertThat(Imported.of(DOMAIN, PROBLEM).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            (and (safe))|(and (safe)|d.pddl:6:19: a ')' is missing: this '(' is still open at ':effect' in line 7
            (and (safe))|(and (safe)))|d.pddl:6:31: this ')' ends '(:action ...)' before ':effect' in line 7
            (has ?k)))|(has ?k))|d.pddl:4:3: a ')' is missing: this '(' is still open at ':action' in line 5
            (has ?k)))|(has ?k))))|d.pddl:4:49: this ')' ends '(define ...)' before ':action' in line 5
            (toll ?r)))))|(toll ?r))))|d.pddl:1:1: a ')' is missing: this '(' is still open at the end of the file
            (toll ?r)))))|(toll ?r))))))|d.pddl:7:62: this ')' closes nothing
            (and (safe))|(and (saef))|d.pddl:6:25: the predicate 'saef' is not declared; did you mean 'safe'?
            (and (safe))|(safe ?r)|d.pddl:6:19: 'safe' takes 0 arguments, but has 1 here
            (and (safe))|(safe) (safe)|d.pddl:6:26: expected ':parameters', ':precondition' or ':effect', but found '(safe ...)'
            (and (safe))|" "|d.pddl:6:5: nothing follows ':precondition'
            (in ?r)|(in ?s)|d.pddl:7:22: the variable '?s' is neither a parameter nor bound by a quantifier
            (in ?r)|(in r)|d.pddl:7:22: the object 'r' is not declared; did you mean '?r'?
            (in ?r)|(safe)|d.pddl:7:18: 'safe' is a derived predicate, so no effect can change it
            (in ?r)|(or (in ?r))|d.pddl:7:18: expected an atom, but found '(or ...)'
            (?r - room)|(?r room)|d.pddl:5:31: 'room' needs a '?' before it to be a variable, or a '-' to be a type
            (?r - room)|(?r - rom)|d.pddl:5:33: the type 'rom' is not declared; did you mean 'room'?
            (?r - room)|(?r ?R - room)|d.pddl:5:31: the variable '?R' is declared twice
            room key)|room - key key - room)|d.pddl:1:45: this makes the type 'key' a subtype of itself
            (has ?k)))|(not (safe))))|d.pddl:4:14: the derived predicate 'safe' depends on its own negation
            (:derived|(:derive|d.pddl:4:3: '(:derive ...)' is no section of a domain; did you mean ':derived'?
            (domain d)|(problem d)|d.pddl:1:9: this is a problem, not a domain
            (:action|(:durative-action|d.pddl:5:4: durative actions cannot be imported
            (and (safe))|(> (toll ?r) 1)|d.pddl:6:19: numeric fluents cannot be imported
            (in ?r)|(decrease (toll ?r) 1)|d.pddl:7:18: numeric fluents cannot be imported
            (and (safe))|(preference p (safe))|d.pddl:6:20: preferences cannot be imported
            (in ?r)|(oneof (in ?r) (and))|d.pddl:7:19: uncertainty with 'oneof' cannot be imported
            (in ?r)|(when (safe) (increase (total-cost) 1))|d.pddl:7:31: a cost inside 'when' or 'forall' cannot be imported
            (toll ?r))|2.5)|d.pddl:7:49: expected a cost, which is a whole number
            (has brass)|(has bras)|p1.pddl:2:15: the object 'bras' is not declared; did you mean 'brass'?
            (has brass)|(safe)|p1.pddl:2:10: 'safe' is a derived predicate, so an initial state cannot list it
            (has brass)|(has brass) (not (has brass))|p1.pddl:2:22: the initial state also says that this atom is true
            (has brass)|(= (toll hall) 3)|p1.pddl:2:28: this function has the value 3 already
            (has brass)|(at 9 (has brass))|p1.pddl:2:10: timed initial literals cannot be imported
            (:goal (in hall))|" "|p1.pddl:1:18: the problem has no ':goal'
            minimize|maximize|p1.pddl:3:21: a metric other than 'minimize (total-cost)' cannot be imported
            """)
    void aMistakeIsNamedAtItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> Imported.of(DOMAIN.replace(right, wrong), PROBLEM.replace(right, wrong)))
                .isInstanceOf(ImportException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            (in ?r)|(has ?r)|d.pddl:7:23: argument 1 of 'has' has the type 'key', but this has the type 'room'
            (has brass)|(has hall)|p1.pddl:2:15: argument 1 of 'has' has the type 'key', but this has the type 'room'
            (in ?r)|(in hall)|d.pddl:7:22: 'hall' is no constant, but a problem declares it, so it becomes one
            (:action go|(:action go) (:action GO|d.pddl:5:25: there is an action 'GO' already, so this one becomes 'GO-2'
            brass|old--brass|p1.pddl:1:55: 'old--brass' becomes 'old-_brass'
            (:domain d)|(:domain e)|p1.pddl:1:30: this problem is for the domain 'e', not 'd'
            (:metric minimize (total-cost))|" "|p1.pddl:1:18: this problem does not minimize the total cost
            (has brass)|(= (total-cost) 5)|p1.pddl:2:10: the total cost starts at 0 in CCP
            """)
    void doubtfulPddlIsImportedWithAWarning(String right, String wrong, String message, @TempDir Path folder) {
        ImportResult result = Imported.of(DOMAIN.replace(right, wrong), PROBLEM.replace(right, wrong));
        assertThat(result.warnings()).singleElement().asString().startsWith(message);
        assertThat(Imported.analyze(result, folder)).hasSize(2);
    }

    @Test
    void textsPastALimitAreRefused() {
        assertThatThrownBy(() -> Imported.of("(".repeat(100_000)))
                .hasMessage("d.pddl:1:201: the parentheses are nested past the limit of 200");
        assertThatThrownBy(() -> Imported.of(DOMAIN + " ".repeat(Limits.CHARACTERS)))
                .hasMessageContaining("limit of 2,000,000 characters");
        assertThatThrownBy(() -> Imported.of("; nothing"))
                .hasMessage("d.pddl:1:1: the file has no (define (domain NAME) ...)");
    }
}
