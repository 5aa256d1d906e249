/**
 * Finds a plan for a problem.
 *
 * <p>{@code Planning} is the entry point, and the only way to a plan for every front end. It calls either the
 * compiler's embedded planner or an {@code ExternalPlanner}, and puts every failure into words for the user.
 *
 * <p>An external planner runs without a shell, in a temporary folder. Its plan is accepted only after the compiler's
 * {@code Simulator} has replayed it.
 */
package org.ccp.dsl.ide.planning;
