package org.ccp.dsl.validation;

import static org.ccp.dsl.validation.Marked.assertMarked;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.diagnostics.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Causes([undeclared:flying](x), -ontable(x)). Causes(ontable(x), -flying(x)).",
                "Causes(ontable([undeclared:7]), -lit(red)).",
                "Fluent(big(x), [undeclared:blok](x)). Causes(big(a), -big(red)).",
                "Axiom(forall(x, [undeclared:thing]) heavy(x)).",
                "Domain(thing, block + [undeclared:robot]). Fluent(f(x), thing(x)). Causes(f(red), -f(a)).",
                "Action(lift(x), block(x)). Precond([undeclared:lfit](x), true).",
                "Fluent([duplicate:ontable]). Causes(ontable, -lit(red)).",
                "Static([duplicate:lit]).",
                "Domain([duplicate:block], {d}). Causes(ontable(d), -lit(red)).",
                "Precond([duplicate:drop](y), ontable(y)).",
                "Defined([duplicate:low](x), true).",
                "Facts(heavy, {}). Facts([duplicate:heavy], {heavy(a)}).",
                "Causes([arity:on(x)], -ontable(x)).",
                "Causes([arity:block(x, y)], -ontable(x)).",
                "Action(put(x), block(x)). Precond([arity:put], ontable(x)).",
                "Causes([wrong-kind:drop](x), -ontable(x)).",
                "Causes(ontable(x), [wrong-kind:drop](x)).",
                "Effect([wrong-kind:ontable](x), true, lit(red)).",
                "Defined([wrong-kind:ontable](x), true).",
                "Action(wait). Defined([wrong-kind:wait], true).",
                "Facts([wrong-kind:ontable], {ontable(a), ontable(b)}).",
                "Static(light(x), block(x)). Facts(heavy, {[wrong-kind:light](a)}).",
                "Axiom(forall(x, [wrong-kind:heavy]) heavy(x)).",
                "Domain(s, t + {o}). Domain(t, [wrong-kind:s]).",
                "Action([missing-precond:wait]).",
                "Complex([missing-definition:high](x), block(x)).",
                "Complex(high(x), block(x)). Defined(high(x), -[unstratified:high(x)]).",
                "Axiom([fluent-in-axiom:ontable](a) | ontable(b)).",
                "Effect(drop(x), true, -[non-primitive-head:low](x)).",
                "Causes(ontable(x), [non-primitive-head:heavy](x)).",
                "Causes(ontable(x), [non-primitive-head:lit(red) | lit(green)]).",
                "Causes(ontable(x), [non-primitive-head:true]).",
                "Functional([non-primitive-head:low](x), x).",
                "Domain(n, {[limit:1..2000000000]}). Fluent(f(x), n(x)). Causes(f(1), -f(2)).",
                "Domain(n, {[limit:1..99999999999999999999]})."
            })
    void oneMistakeGivesOneDiagnostic(String marked) {
        Marked.single(marked);
    }

    @Test
    void anUnknownNameComesWithTheNearestOneAndItsOtherUses() {
        Diagnostic found = Marked.single("Causes(on(x, y), -[undeclared:on_table](x)). Causes(on_table(x), lit(red)).");
        assertEquals("no fluent named 'on_table' is declared; did you mean 'ontable'?", found.message());
        assertEquals(new Detail.Suggestion("ontable"), found.detail());
        assertInstanceOf(Reference.class, found.subject());
        assertEquals(1, found.related().size());
    }

    @Test
    void aLongChainOfUnionsIsPastTheLimit() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "Domain(t" + i + ", t" + (i + 1) + ")\n")
                .collect(Collectors.joining());
        String deepest = "t" + (Limits.NESTING + 1);
        assertMarked(chain.replace(", " + deepest + ")", ", [limit:" + deepest + "])") + "Domain(t5000, {o})");
    }

    @Test
    void unusedDeclarationsAreInformation() {
        List<Diagnostic> found = assertMarked(
                """
                Domain([unused:colour], {red}). Fluent([unused:p]). Fluent(q).
                Action(go). Precond(go, q).
                """,
                diagnostic -> true);
        assertEquals(Severity.INFO, found.get(0).severity());
    }
}
