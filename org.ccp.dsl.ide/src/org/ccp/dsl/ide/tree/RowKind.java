package org.ccp.dsl.ide.tree;

/** What a row stands for, which decides its icon. */
public enum RowKind {
    ACTION,
    /**
     * An action's general operator, which holds for all the instances after it. It is never put into a range with them.
     */
    GENERAL,
    INSTANCE,
    /** The title of a list. */
    HEADING,
    /** A part of a long list. */
    RANGE,
    PRECONDITION,
    ADD,
    DELETE,
    CONDITIONAL,
    INDETERMINATE,
    /** A necessary or a sufficient condition. */
    CONDITION,
    AXIOM,
    /** A row that holds nothing but the reasons for its parent. */
    WHY,
    /** A step of an explanation that rests on the state before the action. */
    STATE,
    EFFECT,
    RULE,
    DEFINITION,
    FACTS,
    /** A primitive atom that is true. */
    FLUENT,
    /** A step that is taken, or a part of a goal that holds. */
    DONE,
    PENDING,
    REMARK,
    WARNING,
    ERROR
}
