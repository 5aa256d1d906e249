package org.ccp.compiler.ground;

import java.util.function.IntUnaryOperator;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;

/** Where ground formulas go: a circuit, and the literal in it for each number of the {@link AtomTable}. */
public record Target(Circuit circuit, IntUnaryOperator literalOfAtom, Cancellation cancellation) {}
