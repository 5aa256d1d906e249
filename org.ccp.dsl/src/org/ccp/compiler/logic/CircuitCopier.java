package org.ccp.compiler.logic;

import java.util.function.IntUnaryOperator;

/** Copies formulas from one circuit to another, or to itself, with some nodes replaced. Each node is copied once. */
public final class CircuitCopier {
    /** What the replacement function answers for a node that it leaves to be copied. */
    public static final int COPY = -1;

    private final Circuit source;
    private final Circuit target;
    private final IntUnaryOperator replacement;
    private final IntUnaryOperator image = this::of;
    private final NodeMap images = new NodeMap();

    /** The replacement maps a source node to a literal of the target, and must do so for every variable. */
    public CircuitCopier(Circuit source, Circuit target, IntUnaryOperator replacement) {
        this.source = source;
        this.target = target;
        this.replacement = replacement;
    }

    public int of(int literal) {
        int node = Circuit.node(literal);
        int copy = images.get(node);
        if (copy == NodeMap.ABSENT) {
            copy = replacement.applyAsInt(node);
            if (copy == COPY) {
                copy = target.andOf(source.inputs(node), image);
            }
            images.put(node, copy);
        }
        return Circuit.signed(copy, !Circuit.isNegated(literal));
    }
}
