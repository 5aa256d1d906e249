package org.ccp.compiler.coherence;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.coherence.Residue.Offence;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.ObjectClasses.Representative;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.objects.Universe;

/**
 * Finds the illegal atoms that grounding leaves in the formulas of one statement. Only types and equalities decide
 * whether an atom is legal, so a variable needs to try just one object of each class. Use it from one thread only.
 */
public final class Legality {
    /** A step here costs about as much as this many of the grounder's. */
    private static final int STEP_WEIGHT = 25;

    private final Universe universe;
    private final ObjectClasses classes;
    private final Statement statement;
    private final ObjectNumbers named;
    private final Cancellation cancellation;
    private long steps;

    /** The classes must be {@link ObjectClasses#declared}. */
    public Legality(Universe universe, ObjectClasses classes, Statement statement, Cancellation cancellation) {
        this.universe = universe;
        this.classes = classes;
        this.statement = statement;
        this.named = universe.named(statement.expressions().stream());
        this.cancellation = cancellation;
    }

    /** Whether some atom of the expression can become illegal, judged by the ranges of its variables alone. */
    public static boolean isDoubtful(Expression expression, Map<String, ObjectNumbers> ranges, Universe universe) {
        if (expression instanceof Atom atom) {
            Signature signature = universe.signature(atom.symbol());
            for (int index = 0; index < signature.arity(); index++) {
                Term term = atom.arguments().get(index);
                ObjectNumbers position = signature.position(index);
                boolean fits = term.match(
                        variable -> position.containsAll(ranges.get(variable.name())),
                        constant -> position.contains(universe.number(constant.name())),
                        computed -> false);
                if (!fits) {
                    return true;
                }
            }
            return !signature.symbol().inequalities().isEmpty();
        }
        Map<String, ObjectNumbers> inner = expression.boundVariables().isEmpty() ? ranges : new HashMap<>(ranges);
        expression.boundVariables().forEach(bound -> inner.put(bound.name(), universe.type(bound.type())));
        return expression.operands().stream().anyMatch(operand -> isDoubtful(operand, inner, universe));
    }

    public boolean leavesIllegalAtom(Expression expression, Map<String, Integer> binding) {
        return !residue(expression, binding).offences().isEmpty();
    }

    Residue residue(Expression expression, Map<String, Integer> binding) {
        return residue(expression, binding, Set.of());
    }

    /** The binding with the variable added, once for each object that stands for a class of the range. */
    List<Map<String, Integer>> extensions(Map<String, Integer> binding, String variable, ObjectNumbers range) {
        cancellation.check();
        ObjectNumbers used = named.union(ObjectNumbers.of(
                binding.values().stream().mapToInt(object -> object).toArray()));
        List<Representative> choices = classes.representatives(range, used);
        steps += (long) STEP_WEIGHT * choices.size();
        Limit.GROUNDING_STEPS.check(steps, statement.span());
        return choices.stream()
                .map(choice -> {
                    Map<String, Integer> extended = new LinkedHashMap<>(binding);
                    extended.put(variable, choice.object());
                    return extended;
                })
                .toList();
    }

    private int[] arguments(Atom atom, Map<String, Integer> binding) {
        return atom.arguments().stream().mapToInt(term -> object(term, binding)).toArray();
    }

    boolean allows(Atom atom, Map<String, Integer> binding) {
        return universe.signature(atom, statement).allows(arguments(atom, binding));
    }

    private int object(Term term, Map<String, Integer> binding) {
        return universe.number(term, variable -> binding.get(variable.name()));
    }

    private Residue residue(Expression expression, Map<String, Integer> binding, Set<String> quantified) {
        return expression.accept(new ResidueVisitor(binding, quantified));
    }

    private Residue expansion(Quantified quantifier, Map<String, Integer> binding, Set<String> quantified) {
        Set<String> inner = new HashSet<>(quantified);
        inner.add(quantifier.variable());
        Residue result = Residue.of(quantifier.universal());
        for (Map<String, Integer> extended :
                extensions(binding, quantifier.variable(), universe.type(quantifier.type()))) {
            result = result.join(quantifier.universal(), residue(quantifier.body(), extended, inner));
        }
        return result;
    }

    /** Finds the residue of an expression under one binding. */
    private final class ResidueVisitor implements Expression.ExpressionVisitor<Residue> {
        private final Map<String, Integer> binding;
        private final Set<String> quantified;

        ResidueVisitor(Map<String, Integer> binding, Set<String> quantified) {
            this.binding = binding;
            this.quantified = quantified;
        }

        @Override
        public Residue truth(Expression.Truth truth) {
            return Residue.of(truth.value());
        }

        @Override
        public Residue atom(Atom atom) {
            if (allows(atom, binding)) {
                return Residue.OPEN;
            }
            boolean holdsQuantified =
                    atom.arguments().stream().anyMatch(term -> !Collections.disjoint(quantified, term.variables()));
            return new Residue(Residue.Value.OPEN, List.of(new Offence(atom, binding, holdsQuantified)));
        }

        @Override
        public Residue typeTest(Expression.TypeTest test) {
            return Residue.of(universe.type(test.type()).contains(object(test.term(), binding)));
        }

        @Override
        public Residue equal(Expression.Equal equal) {
            return Residue.of(object(equal.left(), binding) == object(equal.right(), binding));
        }

        @Override
        public Residue comparison(Expression.NumberComparison comparison) {
            return Residue.of(universe.holds(comparison, variable -> binding.get(variable.name())));
        }

        @Override
        public Residue not(Expression.Not not) {
            return not.operand().accept(this).negated();
        }

        @Override
        public Residue and(Expression.And and) {
            return junction(true, and.operands());
        }

        @Override
        public Residue or(Expression.Or or) {
            return junction(false, or.operands());
        }

        @Override
        public Residue implies(Expression.Implies implies) {
            return implies.premise()
                    .accept(this)
                    .negated()
                    .join(false, implies.conclusion().accept(this));
        }

        @Override
        public Residue iff(Expression.Iff iff) {
            return iff.left().accept(this).iff(iff.right().accept(this));
        }

        @Override
        public Residue quantified(Quantified quantifier) {
            return expansion(quantifier, binding, quantified);
        }

        private Residue junction(boolean conjunction, List<Expression> operands) {
            Residue result = Residue.of(conjunction);
            for (Expression operand : operands) {
                result = result.join(conjunction, operand.accept(this));
            }
            return result;
        }
    }
}
