/**
 * Shows the structure of a text, as plain data.
 *
 * <p>{@code Outline} gives the tree of statements, and {@code Folding} the ranges that can be folded. Both take an
 * {@code Analysis}, and need none of the solver's results. The id of a node survives edits elsewhere in the text, so a
 * view can keep its selection and its open rows.
 */
package org.ccp.dsl.ide.outline;
