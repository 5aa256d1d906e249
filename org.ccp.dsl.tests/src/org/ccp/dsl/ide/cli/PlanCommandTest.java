package org.ccp.dsl.ide.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    static final String ROAD =
            """
            Domain(loc, {1, 2, 3, 4}).
            Static(road(x, y), loc(x) & loc(y)). Facts(road, {road(1, 2), road(2, 3)}).
            Fluent(at(x), loc(x)). Causes(at(x) & x != y, -at(y)).
            Action(geh_früh(x, y), loc(x) & loc(y)). Precond(geh_früh(x, y), at(x) & road(x, y)).
            Effect(geh_früh(x, y), true, at(y)).
            Problem(far, {at(1)}, at(3)).
            """;
    static final String PLAN = "geh_früh(1,2)\ngeh_früh(2,3)\n";
    private static final String TOLLS =
            """
            Domain(town, {a, b, c, d}). Fluent(at(x), town(x)). Functional(at(x), x).
            Quantity(toll(x, y), town(x) & town(y)).
            Facts(toll, {toll(a, b) = 2, toll(b, c) = 0, toll(c, d) = 1, toll(a, c) = 5, toll(a, d) = 9}).
            Action(go(x, y), town(x) & town(y)). Precond(go(x, y), at(x)). Effect(go(x, y), at(y)).
            Cost(go(x, y), toll(x, y)).
            Problem(trip, {at(a)}, at(d)).
            """;
    private static final String SEVERAL = ROAD + "Problem(here, {at(1)}, at(1)). Problem(island, {at(1)}, at(4)).";

    @Test
    void printsThePlanAndNothingElse() {
        assertThat(Run.piping(ROAD, "plan", "-")).isEqualTo(new Run(0, PLAN, ""));
        assertThat(Run.piping(ROAD, "plan", "-", "--fast")).isEqualTo(new Run(0, PLAN, ""));
        assertThat(Run.piping(SEVERAL, "plan", "-", "--problem", "here"))
                .isEqualTo(new Run(0, "", "ccp: the goal holds at the start, so the plan is empty\n"));
    }

    @Test
    void aPlanIsTheCheapestWithinTheBoundAndItsCostIsReported() {
        assertThat(Run.piping(TOLLS, "plan", "-"))
                .isEqualTo(new Run(0, "go(a,b)\ngo(b,c)\ngo(c,d)\n", "ccp: the plan costs 3\n"));
        assertThat(Run.piping(TOLLS, "plan", "-", "--max-steps", "2"))
                .isEqualTo(new Run(0, "go(a,c)\ngo(c,d)\n", "ccp: the plan costs 6\n"));
        assertThat(Run.piping(TOLLS, "plan", "-", "--max-steps", "1"))
                .isEqualTo(new Run(0, "go(a,d)\n", "ccp: the plan costs 9\n"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCostOfAnInstalledPlannersPlanIsWorkedOut() {
        String planner = "sh -c 'echo \"(go a d) ; cost = 1\" > \"$0\"' {plan}";

        assertThat(Run.piping(TOLLS, "plan", "-", "--planner", planner))
                .isEqualTo(new Run(0, "go(a,d)\n", "ccp: the plan costs 9\n"));
    }

    @Test
    void aBoundIsNotWordedAsNoPlan() {
        assertThat(Run.piping(ROAD, "plan", "-", "--max-steps", "2").out()).isEqualTo(PLAN);
        assertThat(Run.piping(ROAD, "plan", "-", "--max-steps", "1"))
                .isEqualTo(new Run(
                        1, "", "ccp: error: no plan within 1 step; there may be a longer one (raise --max-steps)\n"));
        Run island = Run.piping(SEVERAL, "plan", "-", "--problem", "island");
        assertThat(island.status()).isEqualTo(1);
        assertThat(island.err()).startsWith("ccp: error: no plan exists");
    }

    @ParameterizedTest
    @CsvSource({"--max-steps, 5", "--planner, never-started"})
    void refusesIndeterminateActionsByName(String option, String value) {
        assertThat(Run.piping(Run.WARNING + " Problem(x, {}, p).", "plan", "-", option, value))
                .isEqualTo(new Run(
                        1, "", "ccp: error: cannot plan with indeterminate actions: wait leaves p undetermined\n"));
    }

    @Test
    void reportsAnIllegalInitialState() {
        Run run = Run.piping(ROAD.replace("{at(1)}", "{at(1), at(2)}"), "plan", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("[illegal-initial-state]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan - | choose one with --problem: far, here, island",
                "plan - --problem near | no problem 'near'; the domain has far, here, island",
                "plan - --max-steps -1 | at least 0",
                "plan - --max-steps 3 --planner x | does not go with --planner",
                "plan - --fast --planner x | does not go with --planner",
                "compile - --problem far | --problem goes with --format pddl",
                "compile - --format pddl --problem near | no problem 'near'"
            })
    void explainsBadUsage(String arguments, String hint) {
        Run run = Run.piping(SEVERAL, arguments.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(hint);
    }

    @Test
    void aDomainWithoutAProblemIsToldHowToGetOne() {
        assertThat(Run.piping(Run.CLEAN, "plan", "-").err()).contains("has no problem", "Problem(name");
    }

    @Test
    void compileWritesTheProblem() {
        String problem =
                """
                ; Written by CCP. The domain lists any renamings.
                (define (problem far)
                  (:domain stdin)
                  (:objects
                    loc-1 - loc
                    loc-2 - loc
                    loc-3 - loc
                    loc-4 - loc)
                  (:init
                    (road loc-1 loc-2)
                    (road loc-2 loc-3)
                    (at loc-1))
                  (:goal (and (at loc-3))))
                """;
        assertThat(Run.piping(ROAD, "compile", "-", "--format", "pddl", "--problem", "far"))
                .isEqualTo(new Run(0, problem, ""));
    }
}
