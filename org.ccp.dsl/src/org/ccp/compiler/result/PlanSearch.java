package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.model.Expression.Atom;

/** What came of looking for a plan. */
public sealed interface PlanSearch {
    /** A plan of the kind that was asked for; it has no steps if the goal holds at the start. */
    record Found(List<Atom> steps) implements PlanSearch {}

    /** There may be a longer plan. */
    record NoneWithin(int steps) implements PlanSearch {}

    /** There is no plan of any length. */
    record Unreachable() implements PlanSearch {}

    /** The search has used up its memory, after finding this many states. There may still be a plan. */
    record OutOfMemory(int states) implements PlanSearch {}

    /** A plan cannot rely on actions whose outcome is open. */
    record Refused(List<Finding.Indeterminacy> indeterminate) implements PlanSearch {}
}
