package org.ccp.compiler.result;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What the embedded planner looks for.
 *
 * @param fast whether any plan will do, in place of a cheapest one
 * @param maxSteps if present, only plans with at most so many steps count
 * @param memoryBytes what the search may use for its states; by default, half of the memory that Java has free
 */
public record SearchOptions(boolean fast, OptionalInt maxSteps, OptionalLong memoryBytes) {
    /** A cheapest plan of any length. */
    public static final SearchOptions CHEAPEST = new SearchOptions(false, OptionalInt.empty());

    public SearchOptions(boolean fast, OptionalInt maxSteps) {
        this(fast, maxSteps, OptionalLong.empty());
    }
}
