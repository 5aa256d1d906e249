package org.ccp.compiler.generalize;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/**
 * For all values of the variables under which the condition holds, the goal is met for these arguments. The action's
 * parameters may occur too. Each variable is among the arguments.
 */
record Clause(List<Parameter> variables, List<Term> arguments, Expression condition) {
    Clause when(Expression other) {
        return new Clause(variables, arguments, other);
    }
}
