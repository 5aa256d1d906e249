package org.ccp.compiler.logic;

import java.util.function.IntUnaryOperator;

/** Copies formulas from one circuit to another, or to itself, with some nodes replaced. Each node is copied once. */
public final class CircuitCopier {
    /** What the replacement function answers for a node that it leaves to be copied. */
    public static final int COPY = -1;

    private final Circuit source;
    private final Circuit target;
    private final IntUnaryOperator replacementOfNode;
    private final IntUnaryOperator copyOfLiteral = this::of;
    private final NodeMap copyLiteralOfNode = new NodeMap();

    /** The replacement maps a source node to a literal of the target, and must do so for every variable. */
    public CircuitCopier(Circuit source, Circuit target, IntUnaryOperator replacementOfNode) {
        this.source = source;
        this.target = target;
        this.replacementOfNode = replacementOfNode;
    }

    /** The target's literal for a literal of the source. */
    public int of(int literal) {
        int node = Circuit.node(literal);
        int copyLiteral = copyLiteralOfNode.get(node);
        if (copyLiteral == NodeMap.ABSENT) {
            copyLiteral = replacementOfNode.applyAsInt(node);
            if (copyLiteral == COPY) {
                copyLiteral = target.andOf(source.inputs(node), copyOfLiteral);
            }
            copyLiteralOfNode.put(node, copyLiteral);
        }
        return Circuit.signed(copyLiteral, !Circuit.isNegated(literal));
    }
}
