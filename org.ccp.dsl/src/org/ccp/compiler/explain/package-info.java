/**
 * Gives chains that explain an effect, and witnesses that show a fault.
 * {@link org.ccp.compiler.explain.SolverExplainer} is the entry point.
 *
 * <p>It looks up the instances of rules in a concrete state, and shrinks sets of them with the solver. Each question
 * gets a solver of its own, so an answer does not depend on earlier questions.
 */
package org.ccp.compiler.explain;
