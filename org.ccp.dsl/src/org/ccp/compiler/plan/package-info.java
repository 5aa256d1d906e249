/**
 * The embedded planner, which searches forward over the compiled operators.
 * {@link org.ccp.compiler.plan.ForwardPlanner} is the entry point.
 *
 * <p>{@code TaskGrounder} makes a {@code GroundTask} of what {@code RelaxedReachability} finds within reach, and
 * {@code Relevance} leaves out what cannot help. {@code CheapestSearch} or {@code GreedySearch} then walks the states,
 * guided by estimates from a {@code RelaxedTask}.
 *
 * <p>A search drops a state only if the goal cannot be reached from it, so one that runs out of states proves that there
 * is no plan. The simulator replays each plan before it is returned. A domain with an indeterminate effect is refused.
 */
package org.ccp.compiler.plan;
