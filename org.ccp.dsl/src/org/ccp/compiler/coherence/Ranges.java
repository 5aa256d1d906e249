package org.ccp.compiler.coherence;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;

/** The objects that the free variables of a statement range over. */
public final class Ranges {
    private Ranges() {}

    /** Each free variable, in the order of {@link Statement#expressions()}, with its range. */
    public static Map<String, ObjectNumbers> of(Statement statement, Universe universe) {
        Map<String, ObjectNumbers> ranges = new LinkedHashMap<>();
        positionTypes(statement, name -> universe.signature(name).symbol())
                .forEach((variable, types) -> ranges.put(
                        variable,
                        types.stream()
                                .map(universe::type)
                                .reduce(ObjectNumbers::intersection)
                                .orElse(universe.everything())));
        return ranges;
    }

    /** Each free variable with the types of the positions in which it stands. Its objects must be in them all. */
    public static Map<String, Set<String>> positionTypes(Statement statement, Function<String, Symbol> symbols) {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        List<Expression> parts = statement.expressions();
        // The parameters of a definition or a precondition have the declared types, however the body uses them.
        for (Expression part : statement instanceof Statement.Law ? parts : parts.subList(0, 1)) {
            collect(part, Set.of(), types, symbols);
        }
        return types;
    }

    private static void collect(
            Expression expression,
            Set<String> quantified,
            Map<String, Set<String>> types,
            Function<String, Symbol> symbols) {
        List<Term> terms = Expressions.terms(expression);
        for (int index = 0; index < terms.size(); index++) {
            Term term = terms.get(index);
            if (term instanceof Term.Variable && !quantified.contains(term.name())) {
                Set<String> ofVariable = types.computeIfAbsent(term.name(), name -> new LinkedHashSet<>());
                if (expression instanceof Expression.Atom atom) {
                    ofVariable.add(
                            symbols.apply(atom.symbol()).parameters().get(index).type());
                }
            }
        }
        Set<String> inner = quantified;
        if (expression instanceof Expression.Quantified quantifier) {
            inner = new HashSet<>(quantified);
            inner.add(quantifier.variable());
        }
        for (Expression operand : expression.operands()) {
            collect(operand, inner, types, symbols);
        }
    }
}
