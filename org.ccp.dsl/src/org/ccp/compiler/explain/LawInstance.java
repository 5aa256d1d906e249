package org.ccp.compiler.explain;

import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Step;

/** A step as people read it, with its condition or body spelt out over the atoms of the theory. */
record LawInstance(Step step, Expression ground, Literal conclusion) {
    /** Whether the condition is about the state before the action. */
    boolean isEffect() {
        return step instanceof Step.Caused caused && caused.source() instanceof Statement.Effect;
    }
}
