package org.ccp.dsl.ide.operators;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Row;

/** A way to present what one instance does. */
interface Form {
    /** Whether some line of the operator passes the filter. Never runs the solver. */
    boolean hasMatch(CompiledAction action, Operator operator, Filter filter);

    List<Row> rows(CompiledAction action, Operator operator, Filter filter, Cancellation cancellation);
}
