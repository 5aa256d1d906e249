package org.ccp.compiler.solve;

/**
 * An atom whose new value depends on itself through the rules. Substitution cannot give that value a formula, so it is
 * a circuit variable.
 *
 * @param atom its number
 * @param variableLiteral the atom's new value
 * @param oldLiteral its old value
 * @param changedLiteral its new value if it changes wherever it can
 * @param axiomLiteral the right side of its pseudo successor state axiom
 */
record SelfDependentAtom(int atom, int variableLiteral, int oldLiteral, int changedLiteral, int axiomLiteral) {}
