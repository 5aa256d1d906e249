package org.ccp.compiler.model;

/** An argument: an object or a variable. */
public sealed interface Term {
    String name();

    /** A name that no type lists. */
    record Variable(String name) implements Term {}

    /** An object. */
    record Constant(String name) implements Term {}
}
