package org.ccp.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ccp.compiler.model.Span;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.junit.jupiter.api.Test;

class CoherenceValidatorTest {
    @Test
    void namesTheAtomTheBindingAndTheInequality() {
        Diagnostic found = Marked.single(
                """
                Complex(clear(x), block(x)).
                Defined(clear(x), -exists(y, block) [incoherent-atom:on(y, x)]).
                """);
        assertEquals(
                "with y = a and x = a, on(y, x) becomes on(a, a), which is not a legal atom: "
                        + "the declaration of on(x, y) requires x != y",
                found.message());
        assertEquals(
                new Span(Marked.BLOCKS.indexOf("x != y"), 6),
                found.related().get(0).span());
        assertEquals(
                "on(a, a)",
                ((Detail.Incoherent) found.detail()).incoherence().illegal().toString());
    }

    @Test
    void namesTheTypeThatRulesAnAtomOut() {
        Diagnostic found =
                Marked.single("Domain(any, block + {red}). Axiom(exists(z, any) [incoherent-atom:heavy(z)]).");
        assertEquals(
                "with z = red, heavy(z) becomes heavy(red), which is not a legal atom: "
                        + "the declaration of heavy(x) requires block(x), and 'red' is not in 'block'",
                found.message());
    }

    @Test
    void aFactMustBeALegalAtom() {
        Diagnostic found = Marked.single(
                """
                Static(next(x, y), block(x) & block(y) & x != y).
                Facts(next, {next(a, b), [incoherent-atom:next(b, b)]}).
                """);
        assertEquals("next(b, b) is not a legal atom: the declaration of next(x, y) requires x != y", found.message());
    }

    @Test
    void aSkippedEffectNamesTheInstance() {
        Diagnostic found = Marked.single("Effect(drop(x), true, [skipped-effect:on(x, b)]).");
        assertTrue(found.message().startsWith("drop(b) goes without this effect: with x = b,"), found.message());
    }
}
