package org.ccp.compiler.ground;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;

/** The templates that work numbers out. Each knows the slots of its variables by their names. */
final class NumberTemplates {
    private NumberTemplates() {}

    /** A comparison of numbers. */
    record NumberTest(Expression.NumberComparison comparison, Map<String, Integer> slots, boolean positive)
            implements Template {
        @Override
        public int ground(Grounding grounding) {
            return Circuit.constant(holds(grounding, slot -> grounding.objectInSlot[slot]));
        }

        private boolean holds(Grounding grounding, IntUnaryOperator objectInSlot) {
            return grounding
                            .universe()
                            .holds(comparison, variable -> objectInSlot.applyAsInt(slots.get(variable.name())))
                    == positive;
        }

        @Override
        public ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
            boolean decides = slots.containsValue(slot)
                    && slots.values().stream()
                            .allMatch(other -> other == slot || grounding.objectInSlot[other] != Grounding.UNBOUND);
            return decides
                    ? ObjectNumbers.of(range.stream()
                            .filter(object ->
                                    holds(grounding, other -> other == slot ? object : grounding.objectInSlot[other]))
                            .toArray())
                    : range;
        }

        @Override
        public void addFreeSlots(BitSet free) {
            slots.values().forEach(free::set);
        }
    }

    /** A computed argument, whose object goes into a slot of its own. */
    record ComputedSlot(int slot, Term term, Map<String, Integer> slots) {
        /** Puts the objects into their slots. Returns false if some result is no object. */
        static boolean fill(List<ComputedSlot> all, Grounding grounding) {
            for (ComputedSlot each : all) {
                int object = grounding.universe().number(each.term, variable -> grounding
                        .objectInSlot[each.slots.get(variable.name())]);
                if (object < 0) {
                    return false;
                }
                grounding.objectInSlot[each.slot] = object;
            }
            return true;
        }
    }

    /** An atom or a type test with computed arguments. It is false if one of them is no object. */
    record WithComputed(List<ComputedSlot> arguments, Template leaf, boolean positive) implements Template {
        @Override
        public int ground(Grounding grounding) {
            return ComputedSlot.fill(arguments, grounding) ? leaf.ground(grounding) : Circuit.constant(!positive);
        }

        @Override
        public void addFreeSlots(BitSet free) {
            leaf.addFreeSlots(free);
            for (ComputedSlot argument : arguments) {
                free.clear(argument.slot());
                argument.slots().values().forEach(free::set);
            }
        }
    }
}
