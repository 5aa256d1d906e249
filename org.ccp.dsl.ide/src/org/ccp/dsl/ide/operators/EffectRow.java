package org.ccp.dsl.ide.operators;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/** One atom that an operator changes, with the chains that lead to it. */
record EffectRow(
        Origins origins,
        Operator operator,
        Atom atom,
        RowKind kind,
        Origin origin,
        String detail,
        List<Function<Cancellation, Row>> conditions)
        implements Row {
    @Override
    public String label() {
        return atom.toString();
    }

    @Override
    public Optional<String> fluentName() {
        return Optional.of(atom.symbol());
    }

    @Override
    public String note() {
        return origin == Origin.DIRECT ? "direct" : origins.derivation(atom);
    }

    @Override
    public Optional<Span> findSource(Cancellation cancellation) {
        return origins.effect(operator, atom, cancellation);
    }

    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public boolean startsOpen() {
        return !conditions.isEmpty();
    }

    /**
     * Without conditions, the children are the chains. With conditions the row starts open, so the chains go into a
     * closed "Why" row of their own.
     */
    @Override
    public List<Row> children(Cancellation cancellation) {
        if (conditions.isEmpty()) {
            return origins.chains(operator, atom, cancellation);
        }
        Row why = LazyRow.why(false, later -> origins.chains(operator, atom, later));
        return Stream.concat(contents(cancellation).stream(), Stream.of(why)).toList();
    }

    @Override
    public List<Row> contents(Cancellation cancellation) {
        return conditions.stream()
                .map(condition -> condition.apply(cancellation))
                .toList();
    }
}
