package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** PDDL may ask about an atom that a domain's declarations do not allow. Such an atom is false, and CCP needs a guard for it. */
final class GoalGuards {
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final TypeHierarchy hierarchy;

    GoalGuards(Description description, TypeHierarchy hierarchy) {
        this.hierarchy = hierarchy;
        description.symbols().stream()
                .filter(symbol -> !symbol.isAction())
                .forEach(symbol -> symbols.put(symbol.name(), symbol));
    }

    /** @param scope the type of each free variable */
    Expression guarded(Expression formula, Map<String, String> scope) {
        if (!(formula instanceof Atom atom)) {
            Map<String, String> inner = Variables.scope(scope, formula.boundVariables());
            return Expressions.rebuild(formula, term -> term, operand -> guarded(operand, inner));
        }
        Symbol symbol = symbols.get(atom.symbol());
        List<Expression> conjuncts = new ArrayList<>();
        Map<String, Term> arguments = new HashMap<>();
        for (Symbol.Parameter parameter : symbol.parameters()) {
            Term term = atom.arguments().get(arguments.size());
            arguments.put(parameter.name(), term);
            if (term instanceof Term.Variable && !hierarchy.includes(parameter.type(), scope.get(term.text()))) {
                conjuncts.add(new Expression.TypeTest(parameter.type(), term));
            }
        }
        for (Symbol.Inequality inequality : symbol.inequalities()) {
            Term left = inequality.left().substitute(arguments);
            Term right = inequality.right().substitute(arguments);
            if (left.equals(right)) {
                return Expression.FALSE;
            }
            if (left instanceof Term.Variable || right instanceof Term.Variable) {
                conjuncts.add(new Expression.Not(new Expression.Equal(left, right)));
            }
        }
        conjuncts.add(atom);
        return Expressions.and(conjuncts);
    }
}
