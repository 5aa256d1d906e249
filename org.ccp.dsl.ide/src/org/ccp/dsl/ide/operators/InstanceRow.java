package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;

/**
 * The row of an action instance. It looks its operator up when needed and does not keep it, since there may be a
 * great many instances.
 *
 * @param filter what its lines have to match
 */
record InstanceRow(CompiledAction action, Costs costs, Atom instance, Form form, Filter filter, boolean startsOpen)
        implements Row {
    private static final int MOST_ATOMS_IN_NOTE = 6;

    @Override
    public RowKind kind() {
        return RowKind.INSTANCE;
    }

    @Override
    public String label() {
        return instance.toString();
    }

    /** The gist of the effects, so that a closed row tells something too. */
    @Override
    public String note() {
        Operator operator = operator();
        List<String> parts = new ArrayList<>();
        if (operator.add().size() + operator.delete().size() <= MOST_ATOMS_IN_NOTE) {
            operator.add().forEach(atom -> parts.add("+" + atom));
            operator.delete().forEach(atom -> parts.add("\u2212" + atom));
        } else {
            addCount(parts, operator.add(), "added");
            addCount(parts, operator.delete(), "deleted");
        }
        addCount(parts, operator.conditional(), "conditional");
        addCount(parts, operator.indeterminate(), "indeterminate");
        String cost = costs.areGiven() ? "; costs " + costs.of(instance).orElseThrow() : "";
        return (parts.isEmpty() ? "changes nothing" : String.join(", ", parts)) + cost;
    }

    private static void addCount(List<String> parts, List<?> effects, String adjective) {
        if (!effects.isEmpty()) {
            parts.add(effects.size() + " " + adjective);
        }
    }

    @Override
    public boolean hasChildren() {
        return true;
    }

    @Override
    public List<Row> children(Cancellation cancellation) {
        return form.rows(action, operator(), filter, cancellation);
    }

    private Operator operator() {
        return action.operator(instance).orElseThrow();
    }
}
