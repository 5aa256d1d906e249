/**
 * First-order formulas about a domain whose number of objects is left open, and a prover for them.
 *
 * <p>{@link org.ccp.compiler.firstorder.PropositionReader} and {@link org.ccp.compiler.firstorder.PropositionWriter}
 * convert from and to the language's expressions, and {@link org.ccp.compiler.firstorder.Prover} answers questions.
 * What the prover calls impossible is impossible for every number of objects. Work is counted in steps and never in
 * time, so every machine gives the same answers.
 */
package org.ccp.compiler.firstorder;
