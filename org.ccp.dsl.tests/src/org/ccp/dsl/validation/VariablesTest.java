package org.ccp.dsl.validation;

import static org.ccp.dsl.validation.Marked.assertMarked;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ccp.dsl.diagnostics.Detail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fluent(near(x, [bad-signature:y]), block(x)).",
                "Fluent(near([bad-signature:x])).",
                "Fluent(near(x, [bad-signature:x]), block(x) & block(y)).",
                "Fluent(near([bad-signature:a]), block(a)).",
                "Fluent(near([bad-signature:1]), block(1)).",
                "Fluent(near(x), block(x) & [bad-signature:colour(x)]).",
                "Fluent(near(x), block([bad-signature:y])).",
                "Fluent(near(x), [bad-signature:heavy](x)).",
                "Fluent(near(x), [bad-signature:block(x) | colour(x)]).",
                "Fluent(near(x), block(x) & [bad-signature:x = a]).",
                "Fluent(near(x), block(x) & x != [bad-signature:z]).",
                "Fluent(near(x), block(x) & [bad-signature:x != x]).",
                "Fluent(near(x), block(x) & [bad-signature:a != b]).",
                "Action(put(x), block(x)). Precond(put([bad-signature:a]), ontable(x)).",
                "Action(put(x, y), block(x) & block(y)). Precond(put(x, [bad-signature:x]), ontable(y)).",
                "Axiom(forall([bad-signature:a], block) heavy(a)).",
                "Functional(on(x, y), [bad-signature:z]).",
                "Functional(on(x, a), [bad-signature:a]).",
                "Causes(ontable([type-mismatch:red]), -on(a, b)).",
                "Causes(ontable(x), lit([type-mismatch:x])).",
                "Effect(drop(x), lit([type-mismatch:x]), -lit(x)).",
                "Axiom(forall(k, colour) heavy([type-mismatch:k])).",
                "Facts(heavy, {heavy([type-mismatch:red])}).",
                "Complex(under(x), block(x)). Defined(under(x), on([unbound-variable:y], x) & y != x).",
                "Axiom((exists(x, block) heavy(x)) & heavy([unbound-variable:x])).",
                "Facts(heavy, {heavy([unbound-variable:d])}).",
                "Causes(lit([suspect-variable:gren]), -on(a, b)).",
                "Axiom(exists(x, block) heavy(x) & [quantifier-scope:heavy(a)]).",
                "Axiom(forall(x, block) heavy(x) -> [quantifier-scope:exists(x, block) heavy(x)])."
            })
    void oneMistakeGivesOneDiagnostic(String marked) {
        Marked.single(marked);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fluent(near(x, y), (block(x) & true) & block(y) & x != y & a != x & y != b).",
                "Axiom(exists(x, block) (heavy(x) & heavy(a))).",
                "Axiom(forall(x, block) forall(y, block) heavy(y) -> heavy(x)).",
                "Causes(ontable(x) & colour(x), -ontable(x)).",
                "Domain(truck, {truck1}). Fluent(f(t), truck(t)). Causes(f(truck), -lit(red)).",
                "Domain(any, block + colour). Axiom(forall(x, any) block(x) -> heavy(x))."
            })
    void soundTextGetsNoDiagnostic(String text) {
        assertEquals(List.of(), assertMarked(Marked.BLOCKS + text));
    }

    @Test
    void aMismatchNamesBothTypes() {
        assertEquals(
                "argument 1 of 'lit' has the type 'colour', which has no object in common with 'block', the type of 'x'",
                Marked.single("Causes(ontable(x), lit([type-mismatch:x])).").message());
    }

    @Test
    void aSuspectVariableComesWithItsObject() {
        assertEquals(
                new Detail.Suggestion("green"),
                Marked.single("Causes(lit([suspect-variable:Green]), -on(a, b)).")
                        .detail());
    }
}
