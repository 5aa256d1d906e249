/**
 * A domain's causal graph, which shows which symbols influence which others.
 *
 * <p>{@code CausalGraph} is the entry point, and finds the edges and the cycles. {@code OpenCycles} asks the solver
 * which of those cycles cause indeterminate effects. {@code GraphPart} holds the paths of a {@code GraphFocus}.
 * {@code DotGenerator} writes the graph for Graphviz.
 */
package org.ccp.dsl.graph;
