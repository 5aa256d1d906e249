/**
 * Answers questions about the legal states that satisfy a precondition. {@link org.ccp.compiler.states.LegalStates} is
 * the entry point, and makes an {@link org.ccp.compiler.states.InitialStates} for each precondition. Unit propagation
 * ({@link org.ccp.compiler.states.Units}) first fixes some of the atoms.
 *
 * <p>Every model that comes out is a legal state. The solver normally sees a rule only after a model has broken it, but
 * each model is audited against all rules before it is used.
 */
package org.ccp.compiler.states;
