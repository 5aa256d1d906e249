package org.ccp.compiler.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** An argument: an object or a variable. */
public sealed interface Term {
    /** Takes a function for each kind of term, so a new kind is a compile error until it is handled. */
    <R> R match(Function<Variable, R> ifVariable, Function<Constant, R> ifConstant);

    /** The term as a file spells it. */
    default String text() {
        return match(Variable::name, Constant::name);
    }

    /** The names of the variables in it. */
    default List<String> variables() {
        return match(variable -> List.of(variable.name()), constant -> List.of());
    }

    /** The names of the objects in it. */
    default List<String> objects() {
        return match(variable -> List.of(), constant -> List.of(constant.name()));
    }

    /** The term with the values in place of their variables. */
    default Term substitute(Map<String, ? extends Term> values) {
        return match(
                variable -> values.containsKey(variable.name()) ? values.get(variable.name()) : variable,
                constant -> constant);
    }

    /** A name that no type lists. */
    record Variable(String name) implements Term {
        @Override
        public <R> R match(Function<Variable, R> ifVariable, Function<Constant, R> ifConstant) {
            return ifVariable.apply(this);
        }
    }

    /** An object. */
    record Constant(String name) implements Term {
        @Override
        public <R> R match(Function<Variable, R> ifVariable, Function<Constant, R> ifConstant) {
            return ifConstant.apply(this);
        }
    }
}
