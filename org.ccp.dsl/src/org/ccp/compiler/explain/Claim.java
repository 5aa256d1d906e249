package org.ccp.compiler.explain;

import java.util.List;
import org.ccp.compiler.result.Step;

/** A step, and the circuit literal for what it says. */
record Claim(Step step, int formula) {
    static int[] formulas(List<Claim> claims) {
        return claims.stream().mapToInt(Claim::formula).toArray();
    }

    static List<Step> steps(List<Claim> claims) {
        return claims.stream().map(Claim::step).toList();
    }
}
