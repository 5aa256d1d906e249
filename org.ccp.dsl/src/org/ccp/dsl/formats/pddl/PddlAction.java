package org.ccp.dsl.formats.pddl;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/**
 * An action in the shape that PDDL requires. Its variables already have their PDDL names; all other names are still
 * those of the description. Formulas are in negation normal form, and variables range over PDDL types. Only types
 * that are written as predicates are tested.
 *
 * @param source the instance, if the action is ground; otherwise the action with the parameters as its arguments
 */
public record PddlAction(Atom source, List<Parameter> parameters, Expression precondition, List<EffectGroup> effects) {
    /** The action applied to its parameters, under their PDDL names. */
    Atom head() {
        return new Atom(
                source.symbol(),
                parameters.stream()
                        .<Term>map(each -> new Term.Variable(each.name()))
                        .toList());
    }

    /** For all values of the variables, the literals become true if the condition held. */
    public record EffectGroup(List<Parameter> variables, Expression condition, List<Literal> literals) {
        public boolean isPlain() {
            return variables.isEmpty() && condition.equals(Expression.TRUE);
        }
    }
}
