package org.ccp.compiler.control;

/**
 * What a compilation is wanted for. The results are the same either way, but work on results that will probably not be
 * read is put off.
 */
public enum Purpose {
    /** The operator of each instance will be read. */
    INSTANCES,
    /**
     * The faults will be read, and perhaps some instances. So an action with very many instances is not solved at first
     * if it is proved faultless.
     */
    DIAGNOSTICS,
    /** Only operators with parameters will be read, so an action that is proved faultless is not solved at first. */
    GENERAL_OPERATORS
}
