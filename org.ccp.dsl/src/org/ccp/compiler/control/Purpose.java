package org.ccp.compiler.control;

/** What a compilation is wanted for. It has the same results either way, but does only the work that they need. */
public enum Purpose {
    /** The operator of each instance will be read. */
    INSTANCES,
    /** Only operators with parameters will be read, so an action that is proved faultless is not solved at first. */
    GENERAL_OPERATORS
}
