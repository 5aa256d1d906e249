package org.ccp.compiler.explain;

import java.util.List;
import org.ccp.compiler.result.Step;

/** A step, and the circuit literal for what it says. */
record Claim(Step step, int circuitLiteral) {
    static int[] circuitLiterals(List<Claim> claims) {
        return claims.stream().mapToInt(Claim::circuitLiteral).toArray();
    }

    static List<Step> steps(List<Claim> claims) {
        return claims.stream().map(Claim::step).toList();
    }
}
