/**
 * Keeps an analysis up to date with a text that is being edited.
 *
 * <p>{@code LiveAnalysis} is the entry point. It waits for a pause in the typing, and then publishes a
 * {@code LiveState} twice: first without the solver's results, and then with them. It drops its work at the next edit,
 * or when the time budget runs out. Each front end supplies the threads and the budget through a {@code LiveHost}.
 *
 * <p>The other editor services build on this. Each takes an {@code Analysis} or a text, and gives plain data such as
 * offsets, labels and edits. So Eclipse and the language server can adapt the same services.
 */
package org.ccp.dsl.ide.live;
