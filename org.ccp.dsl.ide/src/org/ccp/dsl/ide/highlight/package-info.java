/**
 * Gives each token the role that decides its colour. {@link org.ccp.dsl.ide.highlight.Highlighter} is the entry point.
 *
 * <p>It reads tokens and not the model. So it needs no analysis, and a malformed statement keeps its colours. A test
 * compares its roles with those of the resolver on the examples.
 */
package org.ccp.dsl.ide.highlight;
