package org.ccp.compiler.control;

/** A way to save work. None changes a result, and tests switch each off to show that. */
public enum Shortcut {
    /** Among instances, or atoms, that differ only in interchangeable objects, solve one and rename the result. */
    SYMMETRY,
    /** Give a variable only the objects that {@code Facts} leave possible. */
    JOINS,
    /** Build "some object other than this one" from shared parts, which keeps functional rules small. */
    SHARED_DISJUNCTIONS,
    /** Replace atoms by the values that unit propagation finds. */
    PROPAGATION,
    /** Give the frame axiom to atoms that no effect and no cycle of rules leads to. */
    REACH,
    /** Work out an instance that touches no rule by substitution, with no solver. */
    SUBSTITUTION,
    /** Show a rule to the solver only once a model has broken it. */
    LAZY_RULES,
    /** Sort the atoms that follow a costly cycle of rules into their lists first, and write conditions on demand. */
    CONDITIONS_ON_DEMAND,
    /** Write the conditions that follow a cycle of rules from decision diagrams. */
    DECISION_DIAGRAMS,
    /** Before either of the last two, let the solver write the conditions if it can do so cheaply. */
    SOLVER_FIRST,
    /** To plan, put objects into an action's proved operator with parameters, and do not solve its instances. */
    PROVED_OPERATORS,
    /** To find a cheapest plan, let a blind search take turns with the one that LM-cut guides. */
    BLIND_SEARCH,
    /** After an edit, take over the results about each action whose statements, and the theory's, are the same. */
    KEPT_RESULTS
}
