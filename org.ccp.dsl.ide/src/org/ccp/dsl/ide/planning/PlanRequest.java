package org.ccp.dsl.ide.planning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.ccp.compiler.result.SearchOptions;

/**
 * How to look for a plan.
 *
 * @param search what the embedded planner looks for
 * @param planner the command line of a planner to run instead, with {@code {domain}}, {@code {problem}} and
 *     {@code {plan}} in it
 * @param folder where the command line's relative paths start
 */
public record PlanRequest(SearchOptions search, Duration timeout, Optional<String> planner, Path folder) {

    public static final int DEFAULT_TIMEOUT_SECONDS = 300;

    /** A cheapest plan from the embedded planner, within the default time. */
    public static final PlanRequest DEFAULT =
            new PlanRequest(SearchOptions.CHEAPEST, Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS), Optional.empty());

    /** Relative paths start in the working directory. */
    public PlanRequest(SearchOptions search, Duration timeout, Optional<String> planner) {
        this(search, timeout, planner, Path.of(""));
    }

    /** A blank command line stands for the embedded planner. */
    public PlanRequest withPlanner(String commandLine) {
        return new PlanRequest(search, timeout, Optional.of(commandLine).filter(text -> !text.isBlank()), folder);
    }
}
