package org.ccp.dsl.ide.planning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How to look for a plan.
 *
 * @param maxSteps the longest plan that the embedded planner looks for
 * @param planner the command line of a planner to run instead, with {@code {domain}}, {@code {problem}} and
 *     {@code {plan}} in it
 * @param folder where the command line's relative paths start
 */
public record PlanRequest(int maxSteps, Duration timeout, Optional<String> planner, Path folder) {
    public static final int DEFAULT_MAX_STEPS = 50;
    public static final int DEFAULT_TIMEOUT_SECONDS = 300;

    /** The embedded planner within its default bounds. */
    public static final PlanRequest DEFAULT =
            new PlanRequest(DEFAULT_MAX_STEPS, Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS), Optional.empty());

    /** Relative paths start in the working directory. */
    public PlanRequest(int maxSteps, Duration timeout, Optional<String> planner) {
        this(maxSteps, timeout, planner, Path.of(""));
    }

    /** A blank command line stands for the embedded planner. */
    public PlanRequest withPlanner(String commandLine) {
        return new PlanRequest(maxSteps, timeout, Optional.of(commandLine).filter(text -> !text.isBlank()), folder);
    }
}
