/**
 * The commands <i>Extract Causal Rules</i> and <i>Find Forgotten Effects</i>.
 *
 * <p>Each has a handler. Both take seconds, so they run only on request, and in a job that the user can cancel.
 */
package org.ccp.dsl.ui.suggest;
