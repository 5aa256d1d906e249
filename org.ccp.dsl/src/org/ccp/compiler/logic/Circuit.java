package org.ccp.compiler.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.model.Span;

/**
 * Propositional formulas as a graph of variables and conjunctions, in which equal conjunctions are one node. A formula
 * is a <em>literal</em>: twice its node's number, plus one if it is negated. A node's inputs have lower numbers.
 * Any number of threads may read a circuit that no longer grows.
 */
public final class Circuit {
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    private int[][] inputs = new int[16][];
    /** The label of a variable, or the hash of a gate. */
    private int[] tags = new int[16];

    private int[] gatesByHash = new int[32];
    private int size = 1;
    private int gates;
    private long wires;

    /** Starts with node 0, the empty conjunction. */
    public Circuit() {
        inputs[0] = new int[0];
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int node(int literal) {
        return literal >> 1;
    }

    public static int literal(int node) {
        return node << 1;
    }

    public static boolean isNegated(int literal) {
        return (literal & 1) == 1;
    }

    public static boolean isConstant(int literal) {
        return literal <= FALSE;
    }

    public static int constant(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** The literal itself if {@code positive}, otherwise its negation. */
    public static int signed(int literal, boolean positive) {
        return positive ? literal : not(literal);
    }

    /** The number of nodes. */
    public int size() {
        return size;
    }

    public boolean isVariable(int node) {
        return inputs[node] == null;
    }

    public int label(int variableNode) {
        return tags[variableNode];
    }

    /** The literals that a gate conjoins. The caller must not change them. */
    public int[] inputs(int gateNode) {
        return inputs[gateNode];
    }

    /** A new variable. Its label is its index in an {@link Assignment}. */
    public int variable(int label) {
        return literal(append(null, label));
    }

    public int and(int... literals) {
        return conjoin(literals.clone());
    }

    public int or(int... literals) {
        int[] negated = new int[literals.length];
        for (int index = 0; index < negated.length; index++) {
            negated[index] = not(literals[index]);
        }
        return not(conjoin(negated));
    }

    public int iff(int left, int right) {
        return or(and(left, right), and(not(left), not(right)));
    }

    /**
     * Maps each literal through {@code image}, and returns the literal for the conjunction of the results. It stops at
     * the first result that is false.
     */
    public int andOf(int[] literals, IntUnaryOperator image) {
        int[] images = new int[literals.length];
        for (int index = 0; index < images.length; index++) {
            images[index] = image.applyAsInt(literals[index]);
            if (images[index] == FALSE) {
                return FALSE;
            }
        }
        return conjoin(images);
    }

    /** Adds the literal's conjuncts to the list, and flattens nested conjunctions on the way. */
    public void addConjuncts(int literal, IntList conjuncts) {
        if (isNegated(literal) || isVariable(node(literal))) {
            conjuncts.add(literal);
        } else {
            for (int input : inputs[node(literal)]) {
                addConjuncts(input, conjuncts);
            }
        }
    }

    /** The labels of the variables that the formulas are made of. */
    public BitSet labels(int... literals) {
        BitSet labels = new BitSet();
        BitSet visited = new BitSet();
        IntList pending = new IntList();
        pending.addAll(literals);
        while (!pending.isEmpty()) {
            int node = node(pending.removeLast());
            if (isVariable(node)) {
                labels.set(label(node));
            } else if (!visited.get(node)) {
                visited.set(node);
                pending.addAll(inputs[node]);
            }
        }
        return labels;
    }

    private int conjoin(int[] literals) {
        Arrays.sort(literals);
        int kept = 0;
        int previous = TRUE;
        for (int literal : literals) {
            if (literal == not(previous)) {
                return FALSE;
            }
            if (literal != previous) {
                literals[kept++] = literal;
                previous = literal;
            }
        }
        return kept < 2
                ? previous
                : literal(intern(kept == literals.length ? literals : Arrays.copyOf(literals, kept)));
    }

    private int intern(int[] literals) {
        int hash = 0;
        for (int literal : literals) {
            hash = (hash + literal) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int mask = gatesByHash.length - 1;
        int slot = hash & mask;
        for (; gatesByHash[slot] != 0; slot = slot + 1 & mask) {
            int gate = gatesByHash[slot];
            if (tags[gate] == hash && Arrays.equals(inputs[gate], literals)) {
                return gate;
            }
        }
        // A node costs about as much memory as two of its inputs.
        wires += literals.length + 2;
        Limit.GROUND_SIZE.check(wires, Span.NONE);
        int gate = append(literals, hash);
        gatesByHash[slot] = gate;
        if (++gates * 2 > gatesByHash.length) {
            rehash();
        }
        return gate;
    }

    private int append(int[] literals, int tag) {
        if (size == inputs.length) {
            inputs = Arrays.copyOf(inputs, size * 2);
            tags = Arrays.copyOf(tags, size * 2);
        }
        inputs[size] = literals;
        tags[size] = tag;
        return size++;
    }

    private void rehash() {
        gatesByHash = new int[gatesByHash.length * 2];
        int mask = gatesByHash.length - 1;
        for (int node = 1; node < size; node++) {
            if (!isVariable(node)) {
                int slot = tags[node] & mask;
                while (gatesByHash[slot] != 0) {
                    slot = slot + 1 & mask;
                }
                gatesByHash[slot] = node;
            }
        }
    }
}
