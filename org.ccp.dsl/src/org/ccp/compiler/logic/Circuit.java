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

    private final boolean cancelsOpposites;
    private int[][] inputLiterals = new int[16][];
    /** The label of a variable, or the hash of a gate. */
    private int[] tags = new int[16];

    private int[] gateNodesByHash = new int[32];
    private int size = 1;
    private int gateCount;
    private long wires;

    /** Starts with node 0, the empty conjunction. */
    public Circuit() {
        this(true);
    }

    private Circuit(boolean cancelsOpposites) {
        this.cancelsOpposites = cancelsOpposites;
        inputLiterals[0] = new int[0];
    }

    /** A circuit that does not simplify {@code p | -p} to true, for a logic in which neither side may be known. */
    public static Circuit keepingOpposites() {
        return new Circuit(false);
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

    /** The literal for {@code true} or {@code false}. */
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
        return inputLiterals[node] == null;
    }

    public int label(int variableNode) {
        return tags[variableNode];
    }

    /** The literals that a gate conjoins. The caller must not change them. */
    public int[] inputs(int gateNode) {
        return inputLiterals[gateNode];
    }

    /** The literal of a new variable. Its label is its index in an {@link Assignment}. */
    public int variable(int label) {
        return literal(appendNode(null, label));
    }

    /** The literal for the conjunction. */
    public int and(int... literals) {
        return conjoin(literals.clone());
    }

    /** The literal for the disjunction. */
    public int or(int... literals) {
        int[] negatedLiterals = new int[literals.length];
        for (int index = 0; index < negatedLiterals.length; index++) {
            negatedLiterals[index] = not(literals[index]);
        }
        return not(conjoin(negatedLiterals));
    }

    /** The literal for the equivalence. */
    public int iff(int leftLiteral, int rightLiteral) {
        return or(and(leftLiteral, rightLiteral), and(not(leftLiteral), not(rightLiteral)));
    }

    /**
     * Maps each literal through {@code image}, and returns the literal for the conjunction of the results. It stops at
     * the first result that is false.
     */
    public int andOf(int[] literals, IntUnaryOperator image) {
        int[] imageLiterals = new int[literals.length];
        for (int index = 0; index < imageLiterals.length; index++) {
            imageLiterals[index] = image.applyAsInt(literals[index]);
            if (imageLiterals[index] == FALSE) {
                return FALSE;
            }
        }
        return conjoin(imageLiterals);
    }

    /** The literal's direct conjuncts, in which nested gates stay whole. The caller must not change them. */
    public int[] conjuncts(int literal) {
        return isNegated(literal) || isVariable(node(literal)) ? new int[] {literal} : inputLiterals[node(literal)];
    }

    /** Adds the literal's conjuncts to the list, and flattens nested conjunctions on the way. */
    public void addConjuncts(int literal, IntList conjunctLiterals) {
        if (isNegated(literal) || isVariable(node(literal))) {
            conjunctLiterals.add(literal);
        } else {
            for (int inputLiteral : inputLiterals[node(literal)]) {
                addConjuncts(inputLiteral, conjunctLiterals);
            }
        }
    }

    /** The labels of the variables that the formulas are made of. */
    public BitSet labels(int... literals) {
        BitSet labels = new BitSet();
        BitSet visitedNodes = new BitSet();
        IntList pendingLiterals = new IntList();
        pendingLiterals.addAll(literals);
        while (!pendingLiterals.isEmpty()) {
            int node = node(pendingLiterals.removeLast());
            if (isVariable(node)) {
                labels.set(label(node));
            } else if (!visitedNodes.get(node)) {
                visitedNodes.set(node);
                pendingLiterals.addAll(inputLiterals[node]);
            }
        }
        return labels;
    }

    /** The literal for the conjunction. It reorders the array, and may keep it. */
    private int conjoin(int[] literals) {
        Arrays.sort(literals);
        int kept = 0;
        int previousLiteral = TRUE;
        for (int literal : literals) {
            if (literal == not(previousLiteral) && (cancelsOpposites || literal == FALSE)) {
                return FALSE;
            }
            if (literal != previousLiteral) {
                literals[kept++] = literal;
                previousLiteral = literal;
            }
        }
        return kept < 2
                ? previousLiteral
                : literal(internGateNode(kept == literals.length ? literals : Arrays.copyOf(literals, kept)));
    }

    private int internGateNode(int[] literals) {
        int hash = 0;
        for (int literal : literals) {
            hash = (hash + literal) * 0x9E3779B1;
            hash ^= hash >>> 15;
        }
        int mask = gateNodesByHash.length - 1;
        int bucket = hash & mask;
        for (; gateNodesByHash[bucket] != 0; bucket = bucket + 1 & mask) {
            int gateNode = gateNodesByHash[bucket];
            if (tags[gateNode] == hash && Arrays.equals(inputLiterals[gateNode], literals)) {
                return gateNode;
            }
        }
        // A node costs about as much memory as two of its inputs.
        wires += literals.length + 2;
        Limit.GROUND_SIZE.check(wires, Span.NONE);
        int gateNode = appendNode(literals, hash);
        gateNodesByHash[bucket] = gateNode;
        if (++gateCount * 2 > gateNodesByHash.length) {
            rehash();
        }
        return gateNode;
    }

    private int appendNode(int[] literals, int tag) {
        if (size == inputLiterals.length) {
            inputLiterals = Arrays.copyOf(inputLiterals, size * 2);
            tags = Arrays.copyOf(tags, size * 2);
        }
        inputLiterals[size] = literals;
        tags[size] = tag;
        return size++;
    }

    private void rehash() {
        gateNodesByHash = new int[gateNodesByHash.length * 2];
        int mask = gateNodesByHash.length - 1;
        for (int node = 1; node < size; node++) {
            if (!isVariable(node)) {
                int bucket = tags[node] & mask;
                while (gateNodesByHash[bucket] != 0) {
                    bucket = bucket + 1 & mask;
                }
                gateNodesByHash[bucket] = node;
            }
        }
    }
}
