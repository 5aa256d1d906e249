package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;

/** One walk, in order, through the legal instances of an action whose precondition the facts may allow. */
final class CandidateSearch {
    /** Past this many numbers, the rest of a row is searched again and not remembered. */
    private static final int MOST_REMEMBERED = 1 << 16;

    private final Signature signature;
    private final Template precondition;
    private final Grounding grounding;
    private final int[] arguments;
    private final boolean joins;
    private final BitSet narrowingSlots = new BitSet();
    /** The slots whose objects make no difference to those that the others can take. */
    private final BitSet idleSlots = new BitSet();

    private IntPredicate isWanted = slot -> true;

    /** The grounding holds the arguments that are given. */
    CandidateSearch(Signature signature, Template precondition, Grounding grounding, boolean joins) {
        this.joins = joins;
        precondition.addNarrowingSlots(narrowingSlots);
        this.signature = signature;
        this.precondition = precondition;
        this.grounding = grounding;
        this.arguments = new int[signature.arity()];
    }

    boolean any(Predicate<int[]> test) {
        for (int slot = 0; joins && slot < arguments.length; slot++) {
            idleSlots.set(slot, !narrowingSlots.get(slot) && !signature.hasInequalityOn(slot));
        }
        return start(() -> test.test(arguments));
    }

    /** The first candidate that is the first of its orbit and passes the test. */
    Optional<int[]> first(ObjectClasses symmetry, Predicate<int[]> test) {
        isWanted = slot -> symmetry.canonical(Arrays.copyOf(arguments, slot + 1))[slot] == arguments[slot];
        return start(() -> test.test(arguments)) ? Optional.of(arguments) : Optional.empty();
    }

    private boolean start(BooleanSupplier endsSearch) {
        return signature.keepsInequalities(grounding.objectInSlot) && choose(0, endsSearch);
    }

    private boolean choose(int slot, BooleanSupplier endsSearch) {
        if (slot == arguments.length) {
            return endsSearch.getAsBoolean();
        }
        if (grounding.objectInSlot[slot] != Grounding.UNBOUND) {
            arguments[slot] = grounding.objectInSlot[slot];
            return choose(slot + 1, endsSearch);
        }
        // The first slot is always narrowed, to notice a precondition that is false whatever the objects.
        ObjectNumbers objects = slot == 0 || narrowingSlots.get(slot)
                ? grounding.narrow(signature.position(slot), slot, precondition)
                : signature.position(slot);
        boolean ended = idleSlots.get(slot) && slot + 1 < arguments.length && objects.size() > 1
                ? tryIdle(slot, objects, endsSearch)
                : tryEach(slot, objects, 0, objects.size(), endsSearch);
        grounding.objectInSlot[slot] = Grounding.UNBOUND;
        return ended;
    }

    private boolean tryEach(int slot, ObjectNumbers objects, int from, int to, BooleanSupplier endsSearch) {
        for (int index = from; index < to; index++) {
            arguments[slot] = objects.get(index);
            grounding.bind(slot, arguments[slot]);
            if (signature.keepsInequalities(grounding.objectInSlot)
                    && isWanted.test(slot)
                    && choose(slot + 1, endsSearch)) {
                return true;
            }
        }
        return false;
    }

    /** The rest of the row can be the same for each object of an idle slot, so it is searched for the first alone. */
    private boolean tryIdle(int slot, ObjectNumbers objects, BooleanSupplier endsSearch) {
        IntList rests = new IntList();
        boolean ended = tryEach(slot, objects, 0, 1, () -> {
            for (int later = slot + 1; later < arguments.length && rests.size() < MOST_REMEMBERED; later++) {
                rests.add(arguments[later]);
            }
            return endsSearch.getAsBoolean();
        });
        if (ended || rests.size() >= MOST_REMEMBERED) {
            return ended || tryEach(slot, objects, 1, objects.size(), endsSearch);
        }
        for (int index = 1; index < objects.size(); index++) {
            arguments[slot] = objects.get(index);
            for (int next = 0; next < rests.size(); ) {
                grounding.bind(slot, arguments[slot]);
                for (int later = slot + 1; later < arguments.length; later++) {
                    arguments[later] = rests.get(next++);
                }
                if (endsSearch.getAsBoolean()) {
                    return true;
                }
            }
        }
        return false;
    }
}
