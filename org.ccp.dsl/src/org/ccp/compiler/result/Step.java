package org.ccp.compiler.result;

import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;

/**
 * One line of an argument about an action instance. Its formula comes from a statement, with objects put for the free
 * variables and with equalities between objects left out. It may have quantifiers, and atoms that {@code Facts} decide.
 */
public sealed interface Step {
    /**
     * The literal holds before the action.
     *
     * @param certain whether it does wherever the instance can be done, and not just in the case at hand
     */
    record Held(Literal literal, boolean certain) implements Step {}

    /**
     * The literal holds before the action, and nothing changes it.
     *
     * @param certain whether that is so wherever the instance can be done, and not just in the case at hand
     */
    record Stays(Literal literal, boolean certain) implements Step {}

    /** An instance of an effect, whose condition is about the state before; or of a rule, about the state after. */
    record Caused(Statement.Law source, Expression condition, Literal conclusion) implements Step {}

    /** An instance of a definition, which gives a complex atom its value in the state after. */
    record Defined(Statement.Definition source, Expression body, Literal conclusion) implements Step {}

    /** The grounds, which hold in the state after, give a derived atom its value there. */
    record Derived(Statement.Definition source, List<Literal> grounds, Literal conclusion) implements Step {}

    /**
     * An axiom, an instance of a constraint, a conjunct of a precondition, or one atom's value by {@code Facts}. The atom
     * of a quantity says that it has a value.
     */
    record Required(Statement source, Expression formula) implements Step {}
}
