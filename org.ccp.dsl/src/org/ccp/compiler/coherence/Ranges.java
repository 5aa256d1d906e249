package org.ccp.compiler.coherence;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Universe;

/** The objects that the free variables of a statement range over. */
public final class Ranges {
    private Ranges() {}

    /** Each free variable, in the order of {@link Statement#expressions()}, with its range. */
    public static Map<String, ObjectSet> of(Statement statement, Universe universe) {
        Map<String, ObjectSet> ranges = new LinkedHashMap<>();
        List<Expression> parts = statement.expressions();
        // The parameters of a definition or a precondition have the declared types, however the body uses them.
        for (Expression part : statement instanceof Statement.Law ? parts : parts.subList(0, 1)) {
            narrow(part, Set.of(), ranges, universe);
        }
        return ranges;
    }

    private static void narrow(
            Expression expression, Set<String> quantified, Map<String, ObjectSet> ranges, Universe universe) {
        List<Term> terms = Expressions.terms(expression);
        for (int index = 0; index < terms.size(); index++) {
            Term term = terms.get(index);
            if (term instanceof Term.Variable && !quantified.contains(term.name())) {
                ObjectSet fitting = expression instanceof Atom atom
                        ? universe.signature(atom.symbol()).position(index)
                        : universe.everything();
                ranges.merge(term.name(), fitting, ObjectSet::intersection);
            }
        }
        Set<String> inner = quantified;
        if (expression instanceof Quantified quantifier) {
            inner = new HashSet<>(quantified);
            inner.add(quantifier.variable());
        }
        for (Expression operand : expression.operands()) {
            narrow(operand, inner, ranges, universe);
        }
    }
}
