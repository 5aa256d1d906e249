/**
 * Concrete states and their outcomes. {@link org.ccp.compiler.simulate.SolverSimulator} is the entry point.
 *
 * <p>Outcomes come from the effects and rules themselves, so they can check what the compiled operators claim. Each
 * outcome is audited against the definition of a transition before it is used.
 */
package org.ccp.compiler.simulate;
