/**
 * Keeps what an edit leaves alone. A document that is being edited has one
 * {@link org.ccp.compiler.reuse.KeptResults}, and each compilation of it gets a {@link org.ccp.compiler.reuse.Reuse}
 * from that.
 *
 * <p>A result about an action is filed under the statements that it depends on, without their places. It is plain,
 * finished data: it holds no ground theory, no solver and no cancellation. Each compilation grounds its own theory, and
 * gives the statements in a kept result their present places.
 */
package org.ccp.compiler.reuse;
