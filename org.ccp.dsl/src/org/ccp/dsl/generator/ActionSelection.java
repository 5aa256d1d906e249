package org.ccp.dsl.generator;

import java.util.List;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;

/** The action instances to write. */
public sealed interface ActionSelection {
    ActionSelection ALL = new All();

    /** The selected operators of one action. */
    List<Operator> operators(CompiledAction action);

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
