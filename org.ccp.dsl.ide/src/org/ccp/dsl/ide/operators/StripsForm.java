package org.ccp.dsl.ide.operators;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Row;

/** An instance as its preconditions and its four lists of effects. */
record StripsForm(Origins origins) implements Form {
    @Override
    public boolean hasMatch(CompiledAction action, Operator operator, Filter filter) {
        return !rows(action, operator, filter, Cancellation.NEVER).isEmpty();
    }

    @Override
    public List<Row> rows(CompiledAction action, Operator operator, Filter filter, Cancellation cancellation) {
        return new OperatorRows(origins, action, operator).lists(filter);
    }
}
