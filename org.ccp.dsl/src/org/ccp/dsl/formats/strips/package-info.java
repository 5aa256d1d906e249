/**
 * Writes the {@code strips} format: the preconditions and the four lists of effects of each action instance, as in the
 * paper.
 *
 * <p>{@code StripsGenerator} is the entry point. It holds only one instance's text in memory at a time.
 */
package org.ccp.dsl.formats.strips;
