/**
 * The compiler's output. {@link org.ccp.compiler.result.Compilation} is the entry point. It holds the operators and the
 * findings, and the interfaces through which a caller explains, generalises, simulates and plans.
 *
 * <p>The output is immutable and safe to use from any thread. It speaks of the model's atoms and expressions, and never
 * of atom numbers or circuits.
 */
package org.ccp.compiler.result;
