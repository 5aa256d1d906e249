package org.ccp.compiler.ground;

import java.util.function.ToIntFunction;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;

/** Puts an expression that has been through {@link Expansion} into a circuit. */
public final class Encoding {
    private Encoding() {}

    public static int of(Expression ground, Circuit circuit, ToIntFunction<Atom> atoms) {
        if (ground instanceof Atom atom) {
            return atoms.applyAsInt(atom);
        }
        if (ground instanceof Expression.Truth truth) {
            return Circuit.constant(truth.value());
        }
        int[] parts = new int[ground.operands().size()];
        for (int index = 0; index < parts.length; index++) {
            parts[index] = of(ground.operands().get(index), circuit, atoms);
        }
        if (ground instanceof Expression.Not) {
            return Circuit.not(parts[0]);
        }
        if (ground instanceof Expression.Implies) {
            return circuit.or(Circuit.not(parts[0]), parts[1]);
        }
        if (ground instanceof Expression.Iff) {
            return circuit.iff(parts[0], parts[1]);
        }
        return ground instanceof Expression.And ? circuit.and(parts) : circuit.or(parts);
    }
}
