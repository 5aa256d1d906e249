package org.ccp.dsl.ide.operators;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/** One atom that an operator changes. */
record EffectRow(
        Origins origins, Operator operator, Atom atom, RowKind kind, Origin origin, String detail, List<Row> conditions)
        implements Row {
    @Override
    public String label() {
        return atom.toString();
    }

    @Override
    public String note() {
        if (origin == Origin.DIRECT) {
            return "direct";
        }
        return origins.isDefined(atom) ? "by definition" : "by a rule";
    }

    @Override
    public Optional<Span> source() {
        return origin == Origin.DIRECT ? origins.direct(operator, atom) : origins.derived(operator, atom);
    }

    @Override
    public boolean hasChildren() {
        return !conditions.isEmpty();
    }

    @Override
    public boolean startsOpen() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return conditions;
    }
}
