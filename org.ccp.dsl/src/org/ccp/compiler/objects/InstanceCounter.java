package org.ccp.compiler.objects;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.objects.ObjectClasses.Representative;

/**
 * Counts the legal instances of a signature without listing them. It fills the positions one by one. Of the arguments
 * so far, it remembers only those that a later inequality needs, and only up to an exchange of interchangeable objects.
 */
public final class InstanceCounter {
    /** A step here costs about as much as this many of the grounder's. */
    private static final int STEP_WEIGHT = 100;

    private static final int FORGOTTEN = -1;

    private InstanceCounter() {}

    /** The classes must be {@link ObjectClasses#declared}. */
    public static BigInteger count(Signature signature, ObjectClasses classes, Cancellation cancellation) {
        int[] none = new int[signature.arity()];
        Arrays.fill(none, FORGOTTEN);
        Map<Tuple, BigInteger> ways = Map.of(new Tuple(none), BigInteger.ONE);
        long steps = 0;
        for (int position = 0; position < none.length; position++) {
            Map<Tuple, BigInteger> longer = new HashMap<>();
            for (Map.Entry<Tuple, BigInteger> way : ways.entrySet()) {
                cancellation.check();
                int[] arguments = way.getKey().values().clone();
                ObjectNumbers used = ObjectNumbers.of(remembered(arguments));
                for (Representative choice : classes.representatives(signature.position(position), used)) {
                    steps += STEP_WEIGHT;
                    arguments[position] = choice.object();
                    if (signature.keepsInequalities(arguments)) {
                        longer.merge(
                                pattern(arguments, position, signature, classes),
                                way.getValue().multiply(BigInteger.valueOf(choice.count())),
                                BigInteger::add);
                    }
                }
                Limit.GROUNDING_STEPS.check(steps, signature.symbol().span());
            }
            ways = longer;
        }
        return ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static Tuple pattern(int[] arguments, int position, Signature signature, ObjectClasses classes) {
        int[] needed = new int[arguments.length];
        Arrays.fill(needed, FORGOTTEN);
        for (int[] pair : signature.inequalities()) {
            int earlier = Math.min(pair[0], pair[1]);
            if (earlier >= 0 && Math.max(pair[0], pair[1]) > position) {
                needed[earlier] = arguments[earlier];
            }
        }
        int[] canonical = classes.canonical(remembered(needed));
        for (int index = 0, next = 0; index < needed.length; index++) {
            needed[index] = needed[index] == FORGOTTEN ? FORGOTTEN : canonical[next++];
        }
        return new Tuple(needed);
    }

    private static int[] remembered(int[] arguments) {
        return Arrays.stream(arguments).filter(object -> object != FORGOTTEN).toArray();
    }
}
