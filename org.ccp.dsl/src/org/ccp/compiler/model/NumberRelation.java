package org.ccp.compiler.model;

import java.math.BigInteger;

/** How a comparison relates two numbers. */
public enum NumberRelation {
    EQUAL("="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String sign;

    NumberRelation(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    boolean holds(BigInteger left, BigInteger right) {
        int order = left.compareTo(right);
        return switch (this) {
            case EQUAL -> order == 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
        };
    }
}
