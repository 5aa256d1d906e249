package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Not;
import org.ccp.compiler.model.Expression.Or;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expression.TypeTest;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;

/** Gives variables PDDL types. One whose own type is a predicate is tested, unless an atom beside it implies the test. */
final class Guards {
    private final PddlTypes types;
    private final Map<String, Symbol> symbols = new HashMap<>();

    Guards(Description description, PddlTypes types) {
        this.types = types;
        description.symbols().forEach(symbol -> symbols.put(symbol.name(), symbol));
    }

    /** Parameters are always tested, as is the custom, but for unions, whose facts few problems list. */
    Case precondition(Case precondition) {
        return guarded(
                precondition,
                variable -> types.isUnion(variable.type()) && implies(precondition.conjuncts(), variable));
    }

    /** Deleting an atom whose argument has the wrong type changes nothing. */
    Case effect(Case condition, Literal literal) {
        return guarded(
                condition,
                variable -> implies(condition.conjuncts(), variable)
                        || !literal.positive() && implies(List.of(literal.atom()), variable));
    }

    private Case guarded(Case plain, Predicate<Parameter> implied) {
        List<Parameter> variables = new ArrayList<>();
        List<Expression> conjuncts = new ArrayList<>();
        for (Parameter variable : plain.variables()) {
            variables.add(new Parameter(variable.name(), types.enclosing(variable.type())));
            if (types.needsTest(variable.type()) && !implied.test(variable)) {
                conjuncts.add(test(variable));
            }
        }
        plain.conjuncts().forEach(conjunct -> conjuncts.add(guarded(conjunct)));
        return new Case(variables, conjuncts);
    }

    Expression guarded(Expression formula) {
        if (!(formula instanceof Quantified old)) {
            return formula.operands().isEmpty() ? formula : Expressions.rebuild(formula, term -> term, this::guarded);
        }
        Parameter variable = new Parameter(old.variable(), old.type());
        Expression body = guarded(old.body());
        if (types.needsTest(old.type()) && !implies(givens(old.body(), old.universal()), variable)) {
            body = old.universal()
                    ? Expressions.or(List.of(new Not(test(variable)), body))
                    : Expressions.and(List.of(test(variable), body));
        }
        return new Quantified(old.universal(), old.variable(), types.enclosing(old.type()), body);
    }

    /** What holds wherever the body of a quantifier gives an example, or a counterexample if it is universal. */
    private static List<Expression> givens(Expression body, boolean universal) {
        if (body instanceof Quantified inner && inner.universal() == universal) {
            return givens(inner.body(), universal);
        }
        if (!universal) {
            return Expressions.conjuncts(body);
        }
        return (body instanceof Or ? body.operands() : List.of(body))
                .stream().map(Expressions::not).toList();
    }

    private boolean implies(List<Expression> givens, Parameter variable) {
        return givens.stream().anyMatch(given -> given instanceof Atom atom && implies(atom, variable));
    }

    private boolean implies(Atom atom, Parameter variable) {
        List<Parameter> positions = symbols.get(atom.symbol()).parameters();
        return IntStream.range(0, positions.size())
                .anyMatch(index -> atom.arguments().get(index).equals(new Term.Variable(variable.name()))
                        && types.includes(variable.type(), positions.get(index).type()));
    }

    private static Expression test(Parameter variable) {
        return new TypeTest(variable.type(), new Term.Variable(variable.name()));
    }
}
