package org.ccp.compiler.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Operator;

/**
 * An operator as circuit literals about the state before it. One says where it applies. The map takes the number of
 * each atom that it can change to the literal for that atom's new value.
 */
record EncodedOperator(Atom instance, int preconditionLiteral, Map<Integer, Integer> newLiteralOfAtom) {
    static EncodedOperator of(
            Operator operator, AtomTable table, Circuit circuit, ToIntFunction<Expression> literalOfFormula) {
        Map<Integer, Integer> newLiteralOfAtom = new LinkedHashMap<>();
        operator.add().forEach(atom -> newLiteralOfAtom.put(table.number(atom), Circuit.TRUE));
        operator.delete().forEach(atom -> newLiteralOfAtom.put(table.number(atom), Circuit.FALSE));
        operator.conditional()
                .forEach(effect -> newLiteralOfAtom.put(
                        table.number(effect.atom()), literalOfFormula.applyAsInt(effect.successor())));
        int preconditionLiteral = circuit.and(
                literalOfFormula.applyAsInt(operator.precondition()),
                literalOfFormula.applyAsInt(operator.implicitPrecondition()));
        return new EncodedOperator(operator.instance(), preconditionLiteral, newLiteralOfAtom);
    }
}
