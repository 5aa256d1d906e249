/**
 * Finds quick fixes for diagnostics.
 *
 * <p>{@code QuickFixes} is the entry point. It asks the classes registered for the diagnostic's code to propose edits,
 * which they make with a {@code FixContext} in the file's own style. {@code Trial} then applies each proposal to a copy
 * of the text and compiles that. A fix is offered only if it mends the fault there and causes no new error.
 */
package org.ccp.dsl.ide.fixes;
