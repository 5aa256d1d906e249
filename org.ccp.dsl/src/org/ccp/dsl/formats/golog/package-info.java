/**
 * Writes the {@code golog} format: a basic action theory in Prolog, for Golog interpreters.
 *
 * <p>{@code GologGenerator} is the entry point, and lays out the clauses that {@code GologTheory} makes. An action
 * without a general operator is written instance by instance, and indeterminate effects are refused. Each variable is
 * bound by its type before any other goal uses it, so negation as failure is sound.
 */
package org.ccp.dsl.formats.golog;
