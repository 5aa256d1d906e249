/**
 * Turns a condition in a circuit into a short formula. {@link org.ccp.compiler.minimize.Minimizer} is the entry point,
 * and a {@link org.ccp.compiler.minimize.GroundCondition} is the result.
 * {@link org.ccp.compiler.minimize.DiagramCover} does the same for a decision diagram.
 *
 * <p>The result equals the condition only in the initial states that the caller cares about. It has no literal or term
 * that could be left out, but it need not be the shortest formula there is.
 */
package org.ccp.compiler.minimize;
