package org.ccp.dsl.ide.tree;

/** What a row stands for, which decides its icon. */
public enum RowKind {
    ACTION,
    /** What holds for all the rows after it. It stays out of their ranges. */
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
    /** A step that rests on the state before. */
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
