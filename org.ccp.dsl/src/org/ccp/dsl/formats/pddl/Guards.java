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

/**
 * Gives each variable a PDDL type. If the variable's own type is written as a predicate, it gets the enclosing PDDL
 * type and a test of that predicate, its guard. The guard is left out where an atom beside it implies it.
 */
final class Guards {
    private final PddlTypes types;
    private final Map<String, Symbol> symbols = new HashMap<>();

    Guards(Description description, PddlTypes types) {
        this.types = types;
        description.symbols().stream()
                .filter(symbol -> !symbol.isAction())
                .forEach(symbol -> symbols.put(symbol.name(), symbol));
    }

    /**
     * Guards the parameters of an action. By custom they are tested even if the precondition implies the test. An
     * implied test of a union is left out, since few problems list the facts of a union.
     */
    Case precondition(Case precondition) {
        return guarded(
                precondition,
                variable -> types.isUnion(variable.type()) && implies(precondition.conjuncts(), variable));
    }

    /**
     * Guards the variables of an effect. A delete needs no test that its own atom implies, since deleting an atom whose
     * argument has the wrong type changes nothing.
     */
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

    /**
     * The formulas that must hold for an object to satisfy the body of an existential quantifier, or to be a
     * counterexample to the body of a universal one.
     */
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
