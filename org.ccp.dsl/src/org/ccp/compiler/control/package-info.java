/**
 * Keeps the compiler's work in bounds: cancellation, limits, worker threads, and the list of shortcuts.
 *
 * <p>Long work polls a {@link org.ccp.compiler.control.Cancellation}, and ends with a {@code CancellationException}
 * that only the front ends handle. The compiler catches it only to add the action's name and throw it again. An input
 * that is too large passes a {@link org.ccp.compiler.control.Limit}. Deep recursion runs on
 * {@link org.ccp.compiler.control.Workers}, which have large stacks.
 *
 * <p>No {@link org.ccp.compiler.control.Shortcut} changes a result. Each can be switched off, and the tests rely on
 * that.
 */
package org.ccp.compiler.control;
