package org.ccp.compiler.generalize;

import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.model.Statement;

/**
 * An effect, a rule or one direction of a definition, for any objects. Its condition holds only for instances that
 * grounding would keep.
 */
record LiftedLaw(Statement source, SignedFluent head, Cause cause) {
    /** Holds in a state that has the condition and lacks the conclusion. */
    Proposition violation() {
        return cause.appliesWith(head.opposite().before(cause.arguments()));
    }
}
