package org.ccp.dsl.formats.common;

import java.util.List;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;

/** The action instances to write. */
public sealed interface ActionSelection {
    ActionSelection ALL = new All();

    /** The selected operators of one action. */
    List<Operator> operators(CompiledAction action);

    /** Whether the selection covers this action, even if the action has no operators. */
    default boolean concerns(Symbol action) {
        if (this instanceof Instance one) {
            return one.instance().symbol().equals(action.name());
        }
        return !(this instanceof Named named) || named.name().equals(action.name());
    }

    /** Every instance of every action. */
    record All() implements ActionSelection {
        @Override
        public List<Operator> operators(CompiledAction action) {
            return action.operators();
        }
    }

    /** Every instance of one action. */
    record Named(String name) implements ActionSelection {
        @Override
        public List<Operator> operators(CompiledAction action) {
            return action.symbol().name().equals(name) ? action.operators() : List.of();
        }
    }

    /** One instance. */
    record Instance(Atom instance) implements ActionSelection {
        @Override
        public List<Operator> operators(CompiledAction action) {
            return action.symbol().name().equals(instance.symbol())
                    ? action.operator(instance).stream().toList()
                    : List.of();
        }
    }
}
