/**
 * Writes the {@code ssa} format: the successor state axioms of each action instance, as in the paper.
 *
 * <p>{@code SsaGenerator} is the entry point. The output grows with the number of instances times the number of atoms,
 * so it holds only one instance's text in memory at a time.
 */
package org.ccp.dsl.formats.ssa;
