package org.ccp.compiler.explain;

import org.ccp.compiler.ground.State;

/** The states before and after an action. */
record StatePair(State before, State after) {}
