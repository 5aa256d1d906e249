package org.ccp.compiler.generalize;

/** What a set of clauses is to say: when atoms of a fluent take a value, or when the action is blocked. */
record Goal(String fluent, boolean value) {
    /** The precondition holds, yet there is no transition. */
    static final Goal BLOCKED = new Goal("", true);
}
