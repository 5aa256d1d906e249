package org.ccp.compiler.completion;

import java.util.BitSet;
import java.util.Optional;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.states.InitialStates;

/** What the transitions of an instance can do to some atoms. Each transition found is evidence about all of them. */
final class Evidence {
    private final InitialStates states;
    private final int transition;
    private final IntList before = new IntList();
    private final IntList after = new IntList();
    private final BitSet changed = new BitSet();
    private final BitSet endedTrue = new BitSet();
    private final BitSet endedFalse = new BitSet();

    Evidence(InitialStates states, int transition) {
        this.states = states;
        this.transition = transition;
    }

    /** Adds an atom by its old and new value. Questions name it by the number of atoms added before it. */
    void watch(int oldValue, int newValue) {
        before.add(oldValue);
        after.add(newValue);
    }

    boolean canChange(int index) {
        return changed.get(index)
                || search(index, Circuit.not(states.circuit().iff(before.get(index), after.get(index))));
    }

    boolean canEnd(int index, boolean value) {
        return (value ? endedTrue : endedFalse).get(index) || search(index, Circuit.signed(after.get(index), value));
    }

    private boolean search(int firstOpen, int condition) {
        Optional<Assignment> found = states.find(transition, condition);
        found.ifPresent(model -> {
            for (int index = firstOpen; index < after.size(); index++) {
                boolean value = model.holds(after.get(index));
                (value ? endedTrue : endedFalse).set(index);
                if (value != model.holds(before.get(index))) {
                    changed.set(index);
                }
            }
        });
        return found.isPresent();
    }
}
