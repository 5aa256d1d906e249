package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccp.compiler.coherence.Coherence;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** The implicit precondition of a whole action, as a formula that can be added to its {@code Precond}. */
public final class MissingCondition {
    /** A condition that names more instances than this is no help to a reader. */
    private static final int MOST_INSTANCES = 8;

    private MissingCondition() {}

    /**
     * A formula in the variables of the {@code Precond} that excludes exactly the states in which an instance has no
     * transition. It does so for any objects if the action has an operator with parameters.
     */
    public static Optional<Expression> of(
            Description description, Compilation compilation, String name, Cancellation cancellation) {
        CompiledAction action = compilation.action(name).orElseThrow();
        Expression.Atom head = description.precondition(name).action();
        return compilation.generalizer().generalize(action.symbol(), cancellation) instanceof LiftedOperator operator
                ? Optional.of(coherent(operator.implicitPrecondition(), head, description, cancellation))
                : instanceByInstance(action, head);
    }

    /**
     * Adds the guards that make the condition coherent. An operator reads an illegal atom as false, but in a file such
     * an atom is an error.
     */
    private static Expression coherent(
            Expression condition, Expression.Atom head, Description description, Cancellation cancellation) {
        Description alone = new Description(
                description.types(),
                description.symbols(),
                List.of(new Statement.Precondition(head, condition, Span.NONE)));
        Set<Expression> doubtful = Collections.newSetFromMap(new IdentityHashMap<>());
        Coherence.check(alone, cancellation).forEach(found -> doubtful.add(found.use()));
        Map<String, String> types = new HashMap<>();
        List<Symbol.Parameter> parameters = description.action(head.symbol()).parameters();
        for (int index = 0; index < parameters.size(); index++) {
            types.put(head.parameters().get(index), parameters.get(index).type());
        }
        return new AtomGuards(description, doubtful).addTo(condition, types);
    }

    private static Optional<Expression> instanceByInstance(CompiledAction action, Expression.Atom head) {
        List<Expression> parts = action.operators().stream()
                .filter(operator -> !operator.implicitPrecondition().equals(Expression.TRUE))
                .limit(MOST_INSTANCES + 1)
                .map(operator ->
                        Expressions.implies(isInstance(head, operator.instance()), operator.implicitPrecondition()))
                .toList();
        return parts.size() > MOST_INSTANCES ? Optional.empty() : Optional.of(Expressions.and(parts));
    }

    private static Expression isInstance(Expression.Atom head, Expression.Atom instance) {
        return Expressions.and(IntStream.range(0, head.arguments().size())
                .mapToObj(index -> new Expression.Equal(
                        head.arguments().get(index), instance.arguments().get(index)))
                .toList());
    }

    /** Puts the tests of its signature before each doubtful atom. */
    private record AtomGuards(Description description, Set<Expression> doubtful) {
        Expression addTo(Expression formula, Map<String, String> types) {
            if (doubtful.contains(formula)) {
                return guarded((Expression.Atom) formula, types);
            }
            Map<String, String> inner = new HashMap<>(types);
            formula.boundVariables().forEach(bound -> inner.put(bound.name(), bound.type()));
            return Expressions.rebuild(formula, term -> term, operand -> addTo(operand, inner));
        }

        private Expression guarded(Expression.Atom atom, Map<String, String> types) {
            Symbol symbol = description.symbol(atom.symbol());
            Map<String, Term> values = new HashMap<>();
            List<Expression> parts = new ArrayList<>();
            for (int index = 0; index < symbol.arity(); index++) {
                Symbol.Parameter position = symbol.parameters().get(index);
                Term term = atom.arguments().get(index);
                values.put(position.name(), term);
                String type = term.match(
                        variable -> types.getOrDefault(variable.name(), position.type()),
                        constant -> position.type(),
                        computed -> "");
                if (!position.type().equals(type)) {
                    parts.add(new Expression.TypeTest(position.type(), term));
                }
            }
            for (Symbol.Inequality pair : symbol.inequalities()) {
                parts.add(Expressions.not(
                        Expressions.substitute(new Expression.Equal(pair.left(), pair.right()), values)));
            }
            parts.add(atom);
            return Expressions.and(parts);
        }
    }
}
