package org.ccp.dsl.scoping;

import java.util.List;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Member;

/** What an argument stands for. */
public sealed interface Meaning {
    /** An object, with the first member or range that lists it. */
    record Listed(Member listing) implements Meaning {}

    /** A number that no type lists, where an object is needed. */
    record UnlistedNumber() implements Meaning {}

    /** Arithmetic, or a number in it or in a comparison of numbers that no type lists. */
    record ComputedValue() implements Meaning {}

    /**
     * A variable of one statement.
     *
     * @param occurrences in the order of the text; the first is the one that binds it, unless it is free
     */
    record VariableMeaning(Binding binding, List<Argument> occurrences) implements Meaning {
        public Argument first() {
            return occurrences.get(0);
        }

        public String name() {
            return first().getName();
        }
    }

    /** What gives a variable its values. */
    enum Binding {
        /**
         * The variable is a parameter of a declaration, or of the first argument of {@code Defined}, {@code Precond} or
         * {@code Cost}.
         */
        PARAMETER,
        QUANTIFIER,
        FREE
    }
}
