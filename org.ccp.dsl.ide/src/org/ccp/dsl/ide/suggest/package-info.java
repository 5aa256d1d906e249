/**
 * Suggests causal rules for effects that were written by hand, and deletes that seem to be forgotten.
 *
 * <p>{@code Suggestions} is the entry point. It works on request only, since it takes seconds. An extraction is offered
 * only after the edited text has been read again and proved to have the same transitions.
 */
package org.ccp.dsl.ide.suggest;
