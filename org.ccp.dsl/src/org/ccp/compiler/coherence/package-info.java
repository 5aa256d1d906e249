/**
 * Finds illegal atoms, which are those that no declaration allows. {@link org.ccp.compiler.coherence.Coherence} is the
 * entry point.
 *
 * <p>Only types and equalities decide whether an atom is legal, so the search tries just one object of each class.
 * Grounding uses the same {@link org.ccp.compiler.coherence.Ranges} and {@link org.ccp.compiler.coherence.Legality}, so
 * it agrees with this check on which instances are dropped.
 */
package org.ccp.compiler.coherence;
