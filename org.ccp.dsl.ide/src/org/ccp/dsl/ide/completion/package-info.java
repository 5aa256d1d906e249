/**
 * Proposes what can be typed at the caret. {@link org.ccp.dsl.ide.completion.Completions} is the entry point.
 *
 * <p>The statement at the caret seldom parses, so everything here works on its tokens. What each argument holds, and the
 * template of each statement, come from the table in {@link org.ccp.dsl.syntax.Keyword}.
 */
package org.ccp.dsl.ide.completion;
