/**
 * Propositional logic, with no knowledge of actions. A {@link org.ccp.compiler.logic.Circuit} is a graph of formulas in
 * which equal parts are shared, and a {@link org.ccp.compiler.logic.CircuitSolver} finds assignments for it. Only
 * {@code SatSolver} knows Sat4j. {@link org.ccp.compiler.logic.DecisionDiagrams} hold formulas in a form in which
 * variables are cheap to forget.
 *
 * <p>A formula is a literal of one circuit, and means nothing in another. A
 * {@link org.ccp.compiler.logic.CircuitCopier} carries it across. Nodes are only ever added, so a literal keeps its
 * meaning.
 */
package org.ccp.compiler.logic;
