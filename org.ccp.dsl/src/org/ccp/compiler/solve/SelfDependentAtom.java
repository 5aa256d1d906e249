package org.ccp.compiler.solve;

/**
 * The new value of an atom that depends on itself through the rules, and so is a variable, not a formula.
 *
 * @param initially the atom's old value
 * @param changed its new value if it changes where it can
 * @param axiom the right side of its pseudo successor state axiom
 */
record SelfDependentAtom(int variable, int initially, int changed, int axiom) {}
