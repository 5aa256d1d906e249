package org.ccp.compiler.ground;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;

/**
 * A formula made ready for grounding: names are resolved, negations stand at the leaves, and each term is an operand
 * (see {@link Signature#valueOf}) over the slots of a {@link Grounding}. Templates are immutable.
 */
interface Template {
    /** The circuit literal for this formula, with the objects that are now in the slots. */
    int ground(Grounding grounding);

    void addFreeSlots(BitSet slots);

    /**
     * The objects of the range that are worth trying in the slot. An object may be left out if it makes this formula
     * false, whatever the unbound slots hold.
     */
    default ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
        return range;
    }

    /** Adds the slots that {@link #narrow} may read or narrow. */
    default void addNarrowingSlots(BitSet slots) {
        addFreeSlots(slots);
    }

    default BitSet freeSlots() {
        BitSet slots = new BitSet();
        addFreeSlots(slots);
        return slots;
    }

    /** A template that only reads its operands. */
    interface LeafTemplate extends Template {
        int[] operands();

        @Override
        default void addFreeSlots(BitSet slots) {
            for (int operand : operands()) {
                if (operand >= 0) {
                    slots.set(operand);
                }
            }
        }
    }

    /** An atom of the {@link AtomTable}. An illegal one is false. */
    record Open(AtomTable.Block block, int[] operands, boolean positive) implements LeafTemplate {
        @Override
        public int ground(Grounding grounding) {
            int atom = block.number(grounding.objectsOf(operands));
            return Circuit.signed(
                    atom == AtomTable.ILLEGAL
                            ? Circuit.FALSE
                            : grounding.literalOfAtom().applyAsInt(atom),
                    positive);
        }

        @Override
        public void addNarrowingSlots(BitSet slots) {
            // Any object may make such an atom true.
        }
    }

    /** An atom that {@code Facts} decide. */
    record Fixed(FactTable.Relation relation, int[] operands, boolean positive) implements LeafTemplate {
        @Override
        public int ground(Grounding grounding) {
            return Circuit.constant(relation.holds(grounding.objectsOf(operands)) == positive);
        }

        @Override
        public ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
            for (int index = 0; positive && index < operands.length; index++) {
                if (operands[index] == slot) {
                    int[] pattern = grounding.objectsOf(operands);
                    pattern[index] = FactTable.WANTED;
                    return range.intersection(relation.matches(pattern));
                }
            }
            return range;
        }
    }

    /** An equality or an inequality of two operands. */
    record Equality(int[] operands, boolean positive) implements LeafTemplate {
        @Override
        public int ground(Grounding grounding) {
            int[] objects = grounding.objectsOf(operands);
            return Circuit.constant(objects[0] == objects[1] == positive);
        }

        @Override
        public ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
            if (!positive || operands[0] != slot && operands[1] != slot) {
                return range;
            }
            int object = Signature.valueOf(operandOtherThan(slot), grounding.objectInSlot);
            return object == Grounding.UNBOUND ? range : range.intersection(ObjectNumbers.of(object));
        }

        int operandOtherThan(int slot) {
            return operands[0] == slot ? operands[1] : operands[0];
        }
    }

    /** A type test of one operand. */
    record Membership(ObjectNumbers type, int[] operands, boolean positive) implements LeafTemplate {
        @Override
        public int ground(Grounding grounding) {
            return Circuit.constant(type.contains(grounding.objectsOf(operands)[0]) == positive);
        }
    }

    /** A conjunction or a disjunction. */
    record JunctionTemplate(boolean conjunction, List<Template> parts) implements Template {
        @Override
        public int ground(Grounding grounding) {
            int[] literals = new int[parts.size()];
            for (int index = 0; index < literals.length; index++) {
                literals[index] = parts.get(index).ground(grounding);
                if (literals[index] == Circuit.constant(!conjunction)) {
                    return literals[index];
                }
            }
            return conjunction
                    ? grounding.circuit().and(literals)
                    : grounding.circuit().or(literals);
        }

        @Override
        public ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
            ObjectNumbers result = conjunction ? range : ObjectNumbers.EMPTY;
            for (Template part : parts) {
                ObjectNumbers narrowed = part.narrow(conjunction ? result : range, slot, grounding);
                if (!conjunction && narrowed.size() == range.size()) {
                    return range;
                }
                result = conjunction ? narrowed : result.union(narrowed);
            }
            return result;
        }

        @Override
        public void addFreeSlots(BitSet slots) {
            parts.forEach(part -> part.addFreeSlots(slots));
        }

        @Override
        public void addNarrowingSlots(BitSet slots) {
            parts.forEach(part -> part.addNarrowingSlots(slots));
        }
    }

    /** An equivalence. */
    record EquivalenceTemplate(Template left, Template right) implements Template {
        @Override
        public int ground(Grounding grounding) {
            return grounding.circuit().iff(left.ground(grounding), right.ground(grounding));
        }

        @Override
        public void addFreeSlots(BitSet slots) {
            left.addFreeSlots(slots);
            right.addFreeSlots(slots);
        }
    }

    /** The negation of an {@link Existential}, which is how a universal quantifier is written. */
    record NegatedExistential(Template operand) implements Template {
        @Override
        public int ground(Grounding grounding) {
            return Circuit.not(operand.ground(grounding));
        }

        @Override
        public void addFreeSlots(BitSet slots) {
            operand.addFreeSlots(slots);
        }
    }

    /**
     * A conjunct of a law's condition. It is false if an illegal atom is left in it after simplification, so that this
     * instance of the law is dropped.
     */
    record IfLegal(Template operand, Expression source, String[] variables, int[] operands) implements LeafTemplate {
        @Override
        public int ground(Grounding grounding) {
            Map<String, Integer> binding = new HashMap<>();
            for (int index = 0; index < variables.length; index++) {
                binding.put(variables[index], grounding.objectInSlot[operands[index]]);
            }
            return grounding.legality().leavesIllegalAtom(source, binding) ? Circuit.FALSE : operand.ground(grounding);
        }

        @Override
        public ObjectNumbers narrow(ObjectNumbers range, int slot, Grounding grounding) {
            return operand.narrow(range, slot, grounding);
        }
    }
}
