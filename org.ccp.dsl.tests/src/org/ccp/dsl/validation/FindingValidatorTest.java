package org.ccp.dsl.validation;

import static org.ccp.dsl.validation.Marked.assertMarked;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingValidatorTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fluent(p). [no-legal-state:Causes](true, p). Causes(true, -p).",
                "Fluent(p). Action([never-executable:go]). Precond(go, p & -p).",
                "Fluent(p). Causes(p, p). Action([indeterminate-effect:go]). Precond(go, true).",
                "Fluent(p). Fluent(q). Causes(q, -p). Action([implicit-precondition:go]). Precond(go, true)."
                        + "Effect(go, true, p)."
            })
    void aFindingStandsOnItsStatement(String marked) {
        assertInstanceOf(Detail.Solved.class, assertMarked(marked).get(0).detail());
    }

    @Test
    void allInstancesOfAnActionShareOneDiagnostic() {
        Diagnostic found = Marked.single(
                """
                Action([contradictory-effects:swap](x, y), block(x) & block(y)).
                Precond(swap(x, y), true).
                Effect(swap(x, y), true, ontable(x)).
                Effect(swap(x, y), true, -ontable(y)).
                """);
        assertTrue(found.message().matches("swap\\(a, a\\) .*\\(3 instances in all\\)"), found.message());
    }
}
