/**
 * Solves the pseudo successor state axioms, and sorts the atoms into an operator's four lists.
 * {@link org.ccp.compiler.solve.DomainSolver} is the entry point, and works on the
 * {@link org.ccp.compiler.solve.Semantics} of a description. One instance is solved like this:
 *
 * <ol>
 *   <li>Unit propagation from the precondition fixes some atoms of the initial state ({@code Units}).
 *   <li>Only atoms downstream of a direct effect or of a cycle of rules can change ({@code Reach}).
 *   <li>Their new values become formulas about the initial state by substitution ({@code Transitions}). An atom that
 *       depends on itself becomes a variable instead ({@code SelfDependentAtom}).
 *   <li>Founded causation adds a condition for each cycle ({@code FoundedCycle}), and constraints add theirs. Faults of
 *       the rules are judged without the latter.
 *   <li>The variables are forgotten, that is, existentially quantified. This gives the implicit precondition, and the
 *       necessary and sufficient conditions ({@code Outcomes}).
 *   <li>The solver decides the list of each atom ({@code ObservedOutcomes}), and {@code Minimizer} writes the
 *       conditions.
 * </ol>
 *
 * <p>After a large cycle the conditions are put off ({@code PendingConditions}). The solver gets a fixed budget for
 * them, and past that they come from decision diagrams ({@code OutcomeDiagrams}). If those run out of room, the solver
 * goes on without a budget.
 *
 * <p>An instance that touches no rule skips all this ({@code InstanceSubstitution}, or the quicker {@code
 * StripsSubstitution} where it applies). An action that is proved faultless may be left unsolved until its instances are
 * read ({@code Deferral}).
 *
 * <p>An orbit is a set of instances that differ only in interchangeable objects. Each orbit has its own circuit and
 * solver, and the shared theory never changes after grounding. So the number of threads cannot affect the output. An
 * operator is made when it is read, by renaming the solution of its orbit.
 */
package org.ccp.compiler.solve;
