package org.ccp.compiler.objects;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.objects.ObjectClasses.Representative;

/** Counts the legal instances of a signature without listing them. */
public final class InstanceCounter {
    /** A step here costs about as much as this many of the grounder's. */
    private static final int STEP_WEIGHT = 10;

    private final Signature signature;
    private final ObjectClasses classes;
    private final Cancellation cancellation;
    private final int[] arguments;
    private long steps;

    private InstanceCounter(Signature signature, ObjectClasses classes, Cancellation cancellation) {
        this.signature = signature;
        this.classes = classes;
        this.cancellation = cancellation;
        this.arguments = new int[signature.arity()];
        Arrays.fill(arguments, -1);
    }

    /** The classes must be {@link ObjectClasses#declared}, or finer. */
    public static BigInteger count(Signature signature, ObjectClasses classes, Cancellation cancellation) {
        InstanceCounter counter = new InstanceCounter(signature, classes, cancellation);
        BigInteger total = signature.keepsInequalities(counter.arguments) ? BigInteger.ONE : BigInteger.ZERO;
        BitSet counted = new BitSet();
        for (int first = 0; first < signature.arity(); first = counted.nextClearBit(first)) {
            BitSet group = new BitSet();
            counter.addLinked(first, group);
            total = total.multiply(counter.count(group, first));
            counted.or(group);
        }
        return total;
    }

    /** Positions that no chain of inequalities links are counted apart. */
    private void addLinked(int position, BitSet group) {
        if (position >= 0 && !group.get(position)) {
            group.set(position);
            for (int[] pair : signature.inequalities()) {
                if (pair[0] == position || pair[1] == position) {
                    addLinked(pair[0] == position ? pair[1] : pair[0], group);
                }
            }
        }
    }

    private BigInteger count(BitSet group, int position) {
        if (position < 0) {
            return BigInteger.ONE;
        }
        cancellation.check();
        steps += STEP_WEIGHT;
        Limit.GROUNDING_STEPS.check(steps, signature.symbol().span());
        BigInteger total = BigInteger.ZERO;
        for (Representative choice :
                classes.representatives(signature.position(position), ObjectClasses.chosen(arguments))) {
            arguments[position] = choice.object();
            if (signature.keepsInequalities(arguments)) {
                BigInteger rest = count(group, group.nextSetBit(position + 1));
                total = total.add(rest.multiply(BigInteger.valueOf(choice.count())));
            }
        }
        arguments[position] = -1;
        return total;
    }
}
