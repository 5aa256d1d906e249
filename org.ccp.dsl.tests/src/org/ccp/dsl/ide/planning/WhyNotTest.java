package org.ccp.dsl.ide.planning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Impasse;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.narration.Impasses;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Narration;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyNotTest {
    private static Impasse impasse(Analysis analysis) {
        Statement.Problem problem = analysis.description()
                .orElseThrow()
                .statements(Statement.Problem.class)
                .get(0);
        return ((PlanResult.Failure) Planning.find(analysis, problem, PlanRequest.DEFAULT, Cancellation.NEVER))
                .why()
                .orElseThrow();
    }

    private static Narration why(String text) {
        Analysis analysis = Domains.analyze(text);
        return Impasses.of(impasse(analysis), Span.NONE, analysis.sources());
    }

    private static final String ROOMS =
            """
        Domain(room, {hall, lab, attic, vault}).
        Static(door(x, y), room(x) & room(y)).
        Facts(door, {door(hall, lab), door(lab, hall), door(attic, vault)}).
        Fluent(at(x), room(x)).
        Functional(at(x), x).
        Complex(away). Defined(away, -at(hall) & -at(lab)).
        Action(go(x, y), room(x) & room(y)).
        Precond(go(x, y), at(x) & door(x, y)).
        Effect(go(x, y), at(y)).
        """;

    @Test
    void aChainLeadsToWhatIsMissing() {
        Narration why = why(
                """
            Fluent(door). Fluent(open). Fluent(key).
            Action(enter). Precond(enter, open). Effect(enter, door).
            Action(unlock). Precond(unlock, true). Effect(unlock, key, open).
            Problem(p, {}, door).
            """);

        assertThat(why.summary())
                .isEqualTo(
                        "nothing can make door true: it needs open, which needs key, which is false at the start, and nothing adds it");
        assertThat(why.passages().get(0).lines())
                .map(Line::text)
                .containsExactly(
                        "the goal needs door",
                        "enter would make door true",
                        "but its precondition needs open",
                        "unlock would make open true, but that needs key",
                        "key is false at the start, and nothing adds it");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
        at(vault);          nothing can make at(vault) true: it needs at(attic), which needs door(x, attic), which is false for every x and never changes
        at(hall) & at(lab); the goal breaks Functional(at(x), x), so no plan can reach it
        door(hall, vault);  the goal breaks the facts of door, so no plan can reach it
        away;               no run reaches away
        """)
    void eachKindOfGoalGetsItsReason(String goal, String summary) {
        assertThat(why(ROOMS + "Problem(p, {at(hall)}, " + goal + ").").summary())
                .isEqualTo(summary);
    }

    @Test
    void needsThatGoInACircleAreNamed() {
        assertThat(
                        why("""
            Fluent(hen). Fluent(egg).
            Action(lay). Precond(lay, hen). Effect(lay, egg).
            Action(hatch). Precond(hatch, egg). Effect(hatch, hen).
            Problem(p, {}, egg).
            """)
                                .summary())
                .isEqualTo(
                        "nothing can make egg true: it needs hen, which needs egg, which is false at the start and would have to come first");
    }

    @Test
    void rivalPartsComeWithTheClosestRun() {
        Narration why = why(
                """
            Fluent(coin). Fluent(tea). Fluent(cake). Fluent(seated).
            Action(sit). Precond(sit, true). Effect(sit, seated).
            Action(drink). Precond(drink, coin). Effect(drink, tea & -coin).
            Action(eat). Precond(eat, coin). Effect(eat, cake & -coin).
            Problem(p, {coin}, seated & tea & cake).
            """);

        assertThat(why.summary()).isEqualTo("tea and cake never hold together, though each can be reached");
        assertThat(why.passages().get(0).lines())
                .map(Line::text)
                .containsExactly("sit", "drink", "its end still lacks cake");
    }

    @Test
    void checkWarnsOfAGoalThatBreaksAConstraint() {
        Analysis analysis = Domains.analyze(ROOMS + "Constraint(-at(vault)). Problem(p, {at(hall)}, at(vault)).");

        assertThat(analysis.diagnostics())
                .filteredOn(found -> found.code() == Code.IMPOSSIBLE_GOAL)
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.message())
                            .isEqualTo("the goal breaks Constraint(-at(vault)), so no plan can reach it");
                    assertThat(analysis.sources().text(found.related().get(0).span()))
                            .isEqualTo("Constraint(-at(vault))");
                });
    }

    @Test
    void aChainMayPassANumberThatIsNoObject() {
        Analysis analysis = Domains.analyze(
                """
                Domain(n, {1..2}). Fluent(p(x), n(x)). Fluent(key). Complex(near(x), n(x)).
                Defined(near(x), x < 2 & p(x + 1) | key). Action(go). Precond(go, true). Effect(go, p(1)).
                Problem(far, {}, near(2)).
                """);
        Statement.Problem problem = analysis.description()
                .orElseThrow()
                .statements(Statement.Problem.class)
                .get(0);
        assertThat(analysis.compilation().orElseThrow().planner().whyNot(problem, Cancellation.NEVER))
                .get()
                .isInstanceOfSatisfying(
                        Impasse.MissingLink.class,
                        missing -> assertThat(missing.chain().get(0).lacking()).hasToString("key"));
    }

    @Test
    void everyReasonForARandomProblemIsTrueOfItsReachableStates() {
        Multiset<Class<?>> kinds = HashMultiset.create();
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 150); seed++) {
            Random random = new Random(seed);
            String text = seed % 2 == 0 ? RandomDomain.small(seed) : RandomExtendedDomain.text(seed);
            Analysis analysis = Domains.analyze(text);
            if (analysis.hasErrors()
                    || !Finding.indeterminacies(
                                    analysis.compilation().orElseThrow().findings())
                            .isEmpty()) {
                continue;
            }
            Compilation compilation = analysis.compilation().orElseThrow();
            BruteForce reference = new BruteForce(analysis.description().orElseThrow());
            int start = reference
                    .legalStates()
                    .get(random.nextInt(reference.legalStates().size()));
            List<Atom> atoms = compilation.fluentAtoms();
            Expression goal = Expressions.and(random.ints(3, 0, atoms.size())
                    .mapToObj(index -> new Literal(atoms.get(index), random.nextBoolean()).expression())
                    .toList());
            Statement.Problem problem =
                    new Statement.Problem("p", List.copyOf(reference.trueAtoms(start)), goal, Span.NONE);
            Set<Integer> reachable = reachable(reference, analysis.description().orElseThrow(), start);
            Predicate<Expression> isReached = formula -> reachable.stream()
                    .anyMatch(state -> reference.holds(reference.grounder().closed(formula), state));

            Optional<Witness.Clash> clash = compilation.explainer().whyIllegalGoal(problem, Cancellation.NEVER);
            Expression checked = Expressions.and(Expressions.conjuncts(goal).stream()
                    .filter(part -> Expressions.atoms(part).noneMatch(compilation.derivedAtoms()::contains))
                    .toList());
            assertThat(clash.isEmpty())
                    .as(text + goal)
                    .isEqualTo(reference.legalStates().stream().anyMatch(state -> reference.holds(checked, state)));
            Optional<Impasse> found = clash.<Impasse>map(Impasse.IllegalGoal::new)
                    .or(() -> compilation.planner().whyNot(problem, Cancellation.NEVER));
            assertThat(found.isEmpty()).as(text + goal).isEqualTo(isReached.test(goal));
            if (found.orElse(null) instanceof Impasse.MissingLink missing) {
                // The reference has no value for an illegal atom.
                Universe universe = new Universe(analysis.description().orElseThrow());
                Stream.concat(
                                Stream.of(missing.wanted()),
                                missing.chain().stream().map(Impasse.Need::lacking))
                        .filter(part -> Expressions.freeVariables(part).isEmpty())
                        .filter(part -> Expressions.atoms(part)
                                .allMatch(
                                        atom -> !Expressions.freeVariables(atom).isEmpty() || universe.allows(atom)))
                        .forEach(part ->
                                assertThat(isReached.test(part)).as(text + part).isFalse());
            } else if (found.orElse(null) instanceof Impasse.Rivalry rivalry) {
                checkRivalry(rivalry, problem, compilation, isReached, text);
            }
            found.ifPresent(impasse -> {
                kinds.add(impasse.getClass());
                assertThat(Impasses.of(impasse, Span.NONE, analysis.sources()).summary())
                        .isNotBlank();
            });
        }
        assertThat(kinds.elementSet()).as("%s", kinds).hasSize(3);
    }

    private static void checkRivalry(
            Impasse.Rivalry rivalry,
            Statement.Problem problem,
            Compilation compilation,
            Predicate<Expression> isReached,
            String text) {
        assertThat(isReached.test(Expressions.and(rivalry.parts())))
                .as(text + problem.goal())
                .isFalse();
        assertThat(rivalry.parts())
                .allMatch(part -> isReached.test(Expressions.and(
                        rivalry.parts().stream().filter(other -> other != part).toList())));
        Expression rest = Expressions.and(Expressions.conjuncts(problem.goal()).stream()
                .filter(part -> !rivalry.missed().contains(part))
                .toList());
        assertThat(compilation
                        .simulator()
                        .replay(
                                new Statement.Problem("p", problem.initial(), rest, Span.NONE),
                                rivalry.closest(),
                                Cancellation.NEVER))
                .isEmpty();
    }

    private static Set<Integer> reachable(BruteForce reference, Description description, int start) {
        List<Map<Integer, List<Integer>>> transitions = description.symbols(Symbol.Category.ACTION).stream()
                .flatMap(action -> reference.grounder().instances(action).stream())
                .map(reference::transitions)
                .toList();
        Set<Integer> found = new HashSet<>(Set.of(start));
        for (Deque<Integer> waiting = new ArrayDeque<>(found); !waiting.isEmpty(); ) {
            int state = waiting.remove();
            transitions.stream()
                    .flatMap(next -> next.getOrDefault(state, List.of()).stream())
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }
}
