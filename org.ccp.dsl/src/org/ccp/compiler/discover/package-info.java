/**
 * Finds the causal rules behind effects that were written by hand, and the deletes that were forgotten.
 *
 * <p>{@link org.ccp.compiler.discover.Discovery} is the entry point. Candidates come from the shape of the operators, in
 * the manner of Helmert's invariant synthesis (2009), and from the problems' initial states. They are only guesses: a
 * rule is proposed once the prover has shown that every action keeps it. A forgotten effect is never proved, since only
 * the author knows what was meant.
 */
package org.ccp.compiler.discover;
