package org.ccp.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.And;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Equal;
import org.ccp.compiler.model.Expression.Iff;
import org.ccp.compiler.model.Expression.Implies;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Or;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.junit.jupiter.api.Test;

class ExpressionPrinterTest {
    private static final Notation WORDS = new Notation("not", "and", "or", "=>", "<=>", "\\=", "∀", "∃", ",");
    private static final Term X = new Term.Variable("x");
    private static final Term Y = new Term.Variable("y");
    private static final Atom P = new Atom("p", List.of());
    private static final Atom Q = new Atom("q", List.of());
    private static final Atom FX = new Atom("f", List.of(X));

    @Test
    void parenthesisesOnlyAgainstPrecedence() {
        assertPrints(or(and(P, new Not(Q)), Q), "p & -q | q");
        assertPrints(and(or(P, Q), new Not(and(P, Q))), "(p | q) & -(p & q)");
        assertPrints(new Iff(new Implies(or(P, Q), P), Expression.FALSE), "p | q -> p <-> false");
    }

    @Test
    void arrowsGroupToTheRight() {
        assertPrints(new Implies(new Implies(P, Q), new Implies(Q, P)), "(p -> q) -> q -> p");
        assertPrints(new Iff(new Iff(P, Q), new Iff(Q, P)), "(p <-> q) <-> q <-> p");
    }

    @Test
    void aQuantifierGoesBareOnlyAtTheEnd() {
        assertPrints(and(P, new Not(exists(FX))), "p & -exists(x, t) f(x)");
        assertPrints(or(and(P, exists(FX)), Q), "p & (exists(x, t) f(x)) | q");
        assertPrints(and(or(P, exists(FX)), Q), "(p | exists(x, t) f(x)) & q");
    }

    @Test
    void aBodyWithAnOperatorBetweenItsPartsIsEnclosed() {
        assertPrints(exists(and(P, FX)), "exists(x, t) (p & f(x))");
        assertPrints(exists(and(FX, P)), "exists(x, t) (f(x) & p)");
        assertPrints(
                exists(new Not(new Quantified(true, "y", "t", and(P, FX)))), "exists(x, t) -forall(y, t) (p & f(x))");
    }

    @Test
    void followsTheNotation() {
        Expression formula = exists(or(new Not(FX), and(new Expression.TypeTest("t", X), new Not(new Equal(X, Y)))));
        assertThat(new ExpressionPrinter(WORDS).print(formula)).isEqualTo("∃(x,t) (not f(x) or t(x) and x \\= y)");
    }

    @Test
    void wrapsOnlyTheGivenSymbols() {
        Expression formula = or(new Not(Atom.ground("on", List.of("1", "2"))), P);
        assertThat(new ExpressionPrinter(Notation.PAPER)
                        .wrapping("init", Set.of("on"))
                        .print(formula))
                .isEqualTo("-init(on(1, 2)) \\/ p");
        assertThat(ExpressionPrinter.COMPACT.print(formula)).isEqualTo("-on(1,2) | p");
    }

    @Test
    void randomFormulasParseBackTheSameWithoutAScopeWarning() {
        Random random = new Random(2003);
        Analyzer analyzer = Analyzer.standalone();
        for (int i = 0; i < 300; i++) {
            Expression formula = new Quantified(true, "v0", "t", randomFormula(random, 4, 1));
            String text = new ExpressionPrinter(i % 2 == 0 ? Notation.PLAIN : WORDS).print(formula);
            Analysis analysis = analyzer.analyze(
                    "Domain(t, {1}) Static(p) Static(f(x), t(x)) Axiom(" + text + ")", Cancellation.NEVER);
            assertThat(analysis.diagnostics())
                    .as(text)
                    .noneMatch(found -> found.code().id().equals("quantifier-scope"));
            Expression parsed = analysis.description()
                    .orElseThrow()
                    .statements(Statement.Axiom.class)
                    .get(0)
                    .body();
            assertThat(simplified(parsed)).as(text).isEqualTo(simplified(formula));
        }
    }

    private static Expression randomFormula(Random random, int depth, int variables) {
        if (depth == 0 || random.nextInt(6) == 0) {
            Term term = new Term.Variable("v" + random.nextInt(variables));
            return List.of(P, new Atom("f", List.of(term)), new Equal(term, new Term.Constant("1")))
                    .get(random.nextInt(3));
        }
        int kind = random.nextInt(7);
        if (kind >= 5) {
            return new Quantified(kind == 5, "v" + variables, "t", randomFormula(random, depth - 1, variables + 1));
        }
        Expression left = randomFormula(random, depth - 1, variables);
        Expression right = randomFormula(random, depth - 1, variables);
        return List.of(new Not(left), and(left, right), or(left, right), new Implies(left, right), new Iff(left, right))
                .get(kind);
    }

    /** Reading may flatten conjunctions and drop double negations. */
    private static Expression simplified(Expression formula) {
        return Expressions.substitute(formula, Map.of());
    }

    private static void assertPrints(Expression formula, String text) {
        assertThat(ExpressionPrinter.PLAIN.print(formula)).isEqualTo(text);
    }

    private static Expression and(Expression... operands) {
        return new And(List.of(operands));
    }

    private static Expression or(Expression... operands) {
        return new Or(List.of(operands));
    }

    private static Expression exists(Expression body) {
        return new Quantified(false, "x", "t", body);
    }
}
