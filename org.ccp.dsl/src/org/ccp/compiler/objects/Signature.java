package org.ccp.compiler.objects;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Which rows of objects are legal arguments of a symbol. */
public final class Signature {
    private final Symbol symbol;
    private final ObjectNumbers[] positions;
    private final int[][] inequalities;

    Signature(Symbol symbol, Function<String, ObjectNumbers> types, ToIntFunction<String> objects) {
        this.symbol = symbol;
        this.positions =
                symbol.parameters().stream().map(p -> types.apply(p.type())).toArray(ObjectNumbers[]::new);
        List<Term> parameters = symbol.pattern().arguments();
        ToIntFunction<Term> operand =
                term -> parameters.contains(term) ? parameters.indexOf(term) : ~objects.applyAsInt(term.text());
        this.inequalities = symbol.inequalities().stream()
                .map(pair -> new int[] {operand.applyAsInt(pair.left()), operand.applyAsInt(pair.right())})
                .toArray(int[][]::new);
    }

    /**
     * The object number that an operand stands for. An <em>operand</em> is either an index into {@code values}, or the
     * bitwise complement of an object number.
     */
    public static int valueOf(int operand, int[] values) {
        return operand >= 0 ? values[operand] : ~operand;
    }

    /** The {@link #valueOf} each operand. */
    public static int[] valuesOf(int[] operands, int[] values) {
        int[] objects = new int[operands.length];
        for (int index = 0; index < objects.length; index++) {
            objects[index] = valueOf(operands[index], values);
        }
        return objects;
    }

    public Symbol symbol() {
        return symbol;
    }

    public int arity() {
        return positions.length;
    }

    public ObjectNumbers position(int index) {
        return positions[index];
    }

    /** The pairs of operands that must differ. */
    int[][] inequalities() {
        return inequalities;
    }

    /** Whether some inequality is about the argument in this position. */
    public boolean hasInequalityOn(int position) {
        return Arrays.stream(inequalities).anyMatch(pair -> pair[0] == position || pair[1] == position);
    }

    public boolean allows(int[] arguments) {
        if (arguments.length != positions.length) {
            return false;
        }
        for (int index = 0; index < arguments.length; index++) {
            if (!positions[index].contains(arguments[index])) {
                return false;
            }
        }
        return keepsInequalities(arguments);
    }

    /** Whether no inequality fails yet. A negative argument is one that is still to be chosen. */
    public boolean keepsInequalities(int[] arguments) {
        for (int[] pair : inequalities) {
            int left = valueOf(pair[0], arguments);
            if (left >= 0 && left == valueOf(pair[1], arguments)) {
                return false;
            }
        }
        return true;
    }

    /** The first legal row of arguments, if there is any. */
    public Optional<int[]> firstInstance(Cancellation cancellation) {
        int[] arguments = new int[arity()];
        Arrays.fill(arguments, -1);
        return complete(arguments, 0, cancellation) ? Optional.of(arguments) : Optional.empty();
    }

    private boolean complete(int[] arguments, int position, Cancellation cancellation) {
        cancellation.check();
        if (position == arguments.length) {
            return true;
        }
        for (int index = 0; index < positions[position].size(); index++) {
            arguments[position] = positions[position].get(index);
            if (keepsInequalities(arguments) && complete(arguments, position + 1, cancellation)) {
                return true;
            }
        }
        arguments[position] = -1;
        return false;
    }
}
