/**
 * The embedded planner, which plans by satisfiability over the compiled operators.
 * {@link org.ccp.compiler.plan.SatPlanner} is the entry point.
 *
 * <p>It tries each length in turn, so a plan that it finds is a shortest one. The simulator replays each plan before it
 * is returned. A domain with an indeterminate effect is refused.
 */
package org.ccp.compiler.plan;
