/**
 * Derives one operator with parameters for each action, without looking at the description's objects.
 *
 * <p>{@link org.ccp.compiler.generalize.ProvingGeneralizer} is the entry point. Rules outside cycles are unfolded,
 * which is right by construction. For a cycle, unfolding only gives a candidate, which must then be proved or at
 * least tested. A formula is shortened only with a proof, so a prover that gives up costs length and never
 * exactness.
 */
package org.ccp.compiler.generalize;
