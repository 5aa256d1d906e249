package org.ccp.compiler.explain;

import java.util.BitSet;
import org.ccp.compiler.completion.InstanceTheory;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Assignment;

/** The states before and after an action. */
record Transition(State before, State after) {
    /** The assignment must satisfy {@link InstanceTheory#transition()}. */
    static Transition of(InstanceTheory instance, Assignment model) {
        GroundTheory theory = instance.states().theory();
        BitSet after = model.trueLabels();
        instance.changeable().stream()
                .filter(theory::isVariable)
                .forEach(atom -> after.set(atom, model.holds(instance.after(atom, true))));
        return new Transition(new State(theory, model.trueLabels()), new State(theory, after));
    }
}
