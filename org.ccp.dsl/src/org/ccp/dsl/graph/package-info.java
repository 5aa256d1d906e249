/**
 * Draws a domain's causal graph, which shows which symbols influence which others.
 *
 * <p>{@code DotGenerator} is the entry point, and writes the graph for Graphviz. {@code CausalGraph} finds the edges
 * and the cycles. {@code OpenCycles} asks the solver which of those cycles cause indeterminate effects.
 */
package org.ccp.dsl.graph;
