package org.ccp.dsl.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
    private static final Expression P = new Atom("p", List.of());
    private static final Expression Q = new Atom("q", List.of());

    @Test
    void operatorsBindFromNotToEquivalence() {
        Expression or = new Expression.Or(List.of(new Expression.And(List.of(new Expression.Not(P), Q)), P));
        assertEquals(
                new Expression.Iff(new Expression.Implies(or, new Expression.Implies(Q, P)), Q),
                axiom("-p & q | p -> q -> p <-> q"));
    }

    @Test
    void aQuantifierExtendsAsFarAsItCan() {
        assertEquals(axiom("p & -(exists(x, t) (q | p -> q <-> p))"), axiom("p & -exists(x, t) q | p -> q <-> p"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "∀(x,t)∃(y,t)¬p∧x≠y∨q⊃p≡q",
                "forall(x,t) exists(y,t) not p and x\\=y or q=>p<=>q",
                "forall(x,t)exists(y,t)~p/\\x!=y\\/q→p↔q",
                "forall(x,t)exists(y,t)!p&&x!=y||q->p<->q",
                "forall(x,\u00a0t) /* c */ exists(y,t) \u2212p & x != y | q\u2013>p <\u2014> q % c\r"
            })
    void allSpellingsMeanTheSame(String formula) {
        assertEquals(axiom("forall(x, t) exists(y, t) -p & x != y | q -> p <-> q"), axiom(formula));
    }

    @Test
    void aLongConjunctionIsFlat() {
        assertEquals(10_000, axiom("p" + " & q".repeat(9_999)).operands().size());
    }

    @Test
    void typesHoldTheirRangesAndUnions() {
        Description description = describe(
                "\ufeffDomain(all, n + {2, 1a, tu\u0308r\u20131, tür-1, 積木, 𝑥, true, Effect}) domain(n, {1..3}) % end");
        assertEquals(
                List.of("1", "2", "3", "1a", "tür-1", "積木", "𝑥", "true", "Effect"),
                description.types().get(0).objects());
    }

    @Test
    void functionalIsARuleWithAFreshVariable() {
        String declarations = "Domain(t, {x3}) Fluent(at(m, x), t(m) & t(x)) ";
        Statement.Rule shorthand = rule(declarations + "Functional(at(x2, x), x)");
        Statement.Rule speltOut = rule(declarations + "Causes(at(x2, x) & x != x4, -at(x2, x4))");
        assertEquals(speltOut.condition(), shorthand.condition());
        assertEquals(speltOut.head(), shorthand.head());
    }

    @Test
    void aSignatureMayExcludeAnObject() {
        Symbol symbol = describe("Domain(t, {o, u}) Static(s(x), t(x) & x != o)")
                .symbols()
                .get(0);
        assertEquals(
                List.of(new Symbol.Inequality(new Term.Variable("x"), new Term.Constant("o"))), symbol.inequalities());
    }

    private static Statement.Rule rule(String text) {
        return describe(text).statements(Statement.Rule.class).get(0);
    }

    private static Expression axiom(String formula) {
        return describe("Domain(t, {o}) Static(p) Static(q) Axiom(" + formula + ")")
                .statements(Statement.Axiom.class)
                .get(0)
                .body();
    }

    private static Description describe(String text) {
        Analysis analysis = Analyzer.standalone().analyzeWithoutSolver(text, Cancellation.NEVER);
        assertFalse(analysis.hasErrors(), () -> analysis.diagnostics().toString());
        return analysis.description().orElseThrow();
    }
}
