package org.ccp.dsl.importing;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Binds and renames the variables of formulas. */
final class Variables {
    private Variables() {}

    /** The name, or the name with the first number after it that makes it free. */
    static String unused(String name, Predicate<String> isFree) {
        String candidate = name;
        String stem = Character.isDigit(name.charAt(name.length() - 1)) ? name + "_" : name;
        for (int number = 2; !isFree.test(candidate); number++) {
            candidate = stem + number;
        }
        return candidate;
    }

    static Expression quantify(boolean universal, List<Symbol.Parameter> variables, Expression body) {
        if (body.equals(Expressions.truth(universal))) {
            return body;
        }
        Expression whole = body;
        for (Symbol.Parameter variable : Lists.reverse(variables)) {
            whole = new Expression.Quantified(universal, variable.name(), variable.type(), whole);
        }
        return whole;
    }

    /**
     * Replaces free variables, and renames each bound variable whose name is in use, so that it captures nothing.
     *
     * @param inUse the names of all objects, and of the variables around the formula's new place
     */
    static Expression substitute(Expression formula, Map<String, Term> values, Set<String> inUse) {
        if (formula instanceof Expression.Quantified quantified) {
            String name = unused(quantified.variable(), free -> !inUse.contains(free));
            Map<String, Term> inner = new HashMap<>(values);
            inner.put(quantified.variable(), new Term.Variable(name));
            Expression body = substitute(quantified.body(), inner, Sets.union(inUse, Set.of(name)));
            return new Expression.Quantified(quantified.universal(), name, quantified.type(), body);
        }
        return Expressions.rebuild(
                formula, term -> term.substitute(values), operand -> substitute(operand, values, inUse));
    }

    /** The type of each variable, by name. */
    static Map<String, String> scope(Map<String, String> outer, List<Symbol.Parameter> variables) {
        Map<String, String> scope = new HashMap<>(outer);
        variables.forEach(variable -> scope.put(variable.name(), variable.type()));
        return scope;
    }

    /** Visits each atom with the types of the variables around it. */
    static void forEachAtom(
            Expression formula, Map<String, String> outer, BiConsumer<Atom, Map<String, String>> visit) {
        if (formula instanceof Atom atom) {
            visit.accept(atom, outer);
        }
        Map<String, String> inner = formula.boundVariables().isEmpty() ? outer : scope(outer, formula.boundVariables());
        formula.operands().forEach(operand -> forEachAtom(operand, inner, visit));
    }
}
