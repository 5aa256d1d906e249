/**
 * What the Causal Graph view shows, as plain data.
 *
 * <p>{@code GraphScene} is the entry point. {@code RowFocus} says what a row of another view selects in it.
 */
package org.ccp.dsl.ide.graph;
