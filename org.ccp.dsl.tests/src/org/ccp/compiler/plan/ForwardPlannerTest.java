package org.ccp.compiler.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.Planner;
import org.ccp.compiler.result.SearchOptions;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardPlannerTest {
    private static final long[] PRICES = {0, 0, 1, 2, 3, 7, 20};

    /** Each lamp is set by itself, but no state has both a and b, which the relaxed task cannot see. */
    private static final String LAMPS =
            """
            Domain(lamp, {1..12}). Fluent(lit(x), lamp(x)). Fluent(a). Fluent(b).
            Action(light(x), lamp(x)). Precond(light(x), true). Effect(light(x), lit(x)).
            Action(left). Precond(left, true). Effect(left, a & -b).
            Action(right). Precond(right, true). Effect(right, b & -a).
            Problem(never, {}, a & b & forall(x, lamp) lit(x)).
            """;

    private final Random random = new Random(1);
    private final Set<String> seen = new TreeSet<>();

    @Test
    void plansOfRandomDomainsCostWhatExhaustiveSearchFinds() {
        RandomDomain.forEachSmall(Integer.getInteger("ccp.seeds", 60), description -> compare(description, 3));

        assertThat(seen).contains("0 steps", "1 steps", "2 steps", "NoneWithin", "Refused", "Unreachable");
    }

    @Test
    void plansOfRandomPuzzlesCostWhatExhaustiveSearchFinds() {
        RandomDomain.forEach(
                Integer.getInteger("ccp.seeds", 25),
                RandomPuzzle::text,
                (text, description) -> compare(description, 8));

        assertThat(seen).contains("7 steps", "dearer within the bound", "NoneWithin", "Unreachable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks-hand", "blocks-move", "blocks-pick-any", "rooms", "guarded"})
    void plansOfSampleDomainsCostWhatExhaustiveSearchFinds(String name) {
        compare(Domains.describe(Domains.read("valid/" + name)), 20);

        assertThat(seen).anyMatch(result -> result.matches("[2-9] steps"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSearchEndsInAProofOrAtItsMemoryBound(boolean fast) {
        SearchOptions cramped = new SearchOptions(fast, OptionalInt.empty(), OptionalLong.of(100_000));

        assertThat(plan(LAMPS, new SearchOptions(fast, OptionalInt.empty()))).isEqualTo(new PlanSearch.Unreachable());
        assertThat(plan(LAMPS, cramped))
                .isInstanceOfSatisfying(PlanSearch.OutOfMemory.class, full -> assertThat(full.states())
                        .isPositive());
    }

    @Test
    void aPlanMayBeOfAnyLength() {
        String counter =
                """
                Domain(level, {0..120}). Fluent(at(n), level(n)). Functional(at(n), n).
                Action(up(n), level(n)). Precond(up(n), at(n) & n < 120). Effect(up(n), n < 120, at(n + 1)).
                Problem(climb, {at(0)}, at(120)).
                """;

        assertThat(plan(counter, SearchOptions.CHEAPEST))
                .isInstanceOfSatisfying(PlanSearch.Found.class, found -> assertThat(found.steps())
                        .hasSize(120));
    }

    @Test
    void aTaskPastTheLimitOnInstancesIsPlannedFromThoseThatAreReachable() {
        String wide =
                """
                Domain(t, {1..100}). Fluent(p(x), t(x)). Fluent(q(x), t(x)).
                Action(copy(w, x, y, z), t(w) & t(x) & t(y) & t(z)).
                Precond(copy(w, x, y, z), p(w) & p(x) & p(y)). Effect(copy(w, x, y, z), q(z)).
                Problem(one, {p(7)}, q(9)).
                """;

        assertThat(plan(wide, SearchOptions.CHEAPEST))
                .isEqualTo(new PlanSearch.Found(List.of(Atom.ground("copy", List.of("7", "7", "7", "9")))));
    }

    private static PlanSearch plan(String text, SearchOptions options) {
        Description description = Domains.describe(text);
        return Compiler.compile(description, Purpose.GENERAL_OPERATORS, Cancellation.NEVER)
                .planner()
                .plan(description.statements(Problem.class).get(0), options, Cancellation.NEVER);
    }

    /**
     * Plans with and without a bound, for a cheapest plan and for any. The second planner does without the blind search,
     * which in such small tasks would end first and hide a fault of LM-cut.
     */
    private void compare(Description written, int problems) {
        BruteForce reference = new BruteForce(written);
        Description description = written.hasCosts() || random.nextInt(4) == 0 ? written : withCosts(written);
        Costs costs = new Costs(description);
        ExhaustiveSearch exhaustive = new ExhaustiveSearch(reference, costs);
        List<Planner> planners = List.of(
                Compiler.compile(description, Purpose.GENERAL_OPERATORS, Cancellation.NEVER)
                        .planner(),
                Compiler.compile(
                                description,
                                EnumSet.complementOf(EnumSet.of(Shortcut.PROVED_OPERATORS, Shortcut.BLIND_SEARCH)),
                                Cancellation.NEVER)
                        .planner());
        for (int count = 0; count < problems && !reference.legalStates().isEmpty(); count++) {
            int start = pick(reference.legalStates());
            List<Integer> reachable =
                    List.copyOf(exhaustive.leastCosts(start, Integer.MAX_VALUE).keySet());
            Expression goal = goal(reference, pick(count % 3 == 2 ? reference.legalStates() : reachable));
            Problem problem = new Problem("random", List.copyOf(reference.trueAtoms(start)), goal, Span.NONE);
            Expectation expected = new Expectation(exhaustive, costs, start, state -> reference.holds(goal, state));
            for (OptionalInt maxSteps : List.of(OptionalInt.empty(), OptionalInt.of(random.nextInt(6)))) {
                for (boolean fast : List.of(false, true)) {
                    SearchOptions options = new SearchOptions(fast, maxSteps);
                    planners.forEach(planner ->
                            seen.add(expected.check(planner.plan(problem, options, Cancellation.NEVER), options)));
                }
            }
        }
    }

    /** What a search from one state for one goal may answer. */
    private record Expectation(ExhaustiveSearch exhaustive, Costs costs, int start, IntPredicate goal) {
        /** Returns the kind of case that it has seen. */
        String check(PlanSearch result, SearchOptions options) {
            assertThat(result instanceof PlanSearch.Refused).isNotEqualTo(exhaustive.isDeterminate());
            int bound = options.maxSteps().orElse(Integer.MAX_VALUE);
            if (result instanceof PlanSearch.Found found) {
                assertThat(goal).accepts(exhaustive.end(start, found.steps()));
                assertThat(found.steps()).hasSizeLessThanOrEqualTo(bound);
                if (options.fast()) {
                    return "any plan";
                }
                assertThat(leastCost(bound)).hasValue(costs.total(found.steps()));
                return leastCost(bound).equals(leastCost(Integer.MAX_VALUE))
                        ? found.steps().size() + " steps"
                        : "dearer within the bound";
            }
            if (result instanceof PlanSearch.NoneWithin none) {
                assertThat(options.maxSteps()).hasValue(none.steps());
                assertThat(leastCost(bound)).isEmpty();
            } else if (exhaustive.isDeterminate()) {
                assertThat(result).isEqualTo(new PlanSearch.Unreachable());
                assertThat(leastCost(Integer.MAX_VALUE)).isEmpty();
            }
            return result.getClass().getSimpleName();
        }

        private OptionalLong leastCost(int maxSteps) {
            return exhaustive.leastCosts(start, maxSteps).entrySet().stream()
                    .filter(end -> goal.test(end.getKey()))
                    .mapToLong(Map.Entry::getValue)
                    .min();
        }
    }

    private Description withCosts(Description description) {
        List<Statement> statements = new ArrayList<>(description.statements());
        description
                .symbols(Symbol.Category.ACTION)
                .forEach(action -> statements.add(new Statement.Cost(
                        action.pattern(), PRICES[random.nextInt(PRICES.length)], List.of(), Span.NONE)));
        return new Description(description.types(), description.symbols(), statements);
    }

    /** All that holds in the state, or half of it, so that some atoms have no bearing on the goal. */
    private Expression goal(BruteForce reference, int state) {
        boolean whole = random.nextBoolean();
        return new Expression.And(Stream.of(Symbol.Category.PRIMITIVE, Symbol.Category.COMPLEX)
                .flatMap(kind -> reference.grounder().atoms(kind).stream())
                .filter(atom -> whole || random.nextBoolean())
                .map(atom -> new Literal(atom, reference.holds(atom, state)).expression())
                .toList());
    }

    private int pick(List<Integer> states) {
        return states.get(random.nextInt(states.size()));
    }
}
