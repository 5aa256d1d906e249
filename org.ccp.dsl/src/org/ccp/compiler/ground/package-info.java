/**
 * Puts objects for variables. {@link org.ccp.compiler.ground.GroundTheory} is the entry point: it grounds the
 * definitions, axioms, rules and constraints into one circuit. {@link org.ccp.compiler.ground.GroundAction} grounds one
 * action instance on demand, and {@link org.ccp.compiler.ground.Expansion} spells a formula out for people to read.
 *
 * <p>A recursive definition becomes a formula without recursion, so no other package needs to know of fixpoints. A
 * definition of a static relation becomes {@code Facts} before anything else is grounded ({@code DefinedStatics}).
 *
 * <p>Atoms that {@code Facts} decide become constants. Grounding joins against the facts, so it skips objects that they
 * rule out. The description must be coherent. The theory never changes after grounding, so all threads can share it.
 */
package org.ccp.compiler.ground;
