package org.ccp.compiler.coherence;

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
                ObjectNumbers range = term instanceof Term.Variable
                        ? ranges.get(term.name())
                        : ObjectNumbers.of(universe.number(term.name()));
                if (!signature.position(index).containsAll(range)) {
                    return true;
                }
            }
            return !signature.symbol().inequalities().isEmpty();
        }
        if (expression instanceof Quantified quantifier) {
            Map<String, ObjectNumbers> inner = new HashMap<>(ranges);
            inner.put(quantifier.variable(), universe.type(quantifier.type()));
            return isDoubtful(quantifier.body(), inner, universe);
        }
        return expression.operands().stream().anyMatch(operand -> isDoubtful(operand, ranges, universe));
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

    int[] arguments(Atom atom, Map<String, Integer> binding) {
        return atom.arguments().stream().mapToInt(term -> object(term, binding)).toArray();
    }

    boolean allows(Atom atom, Map<String, Integer> binding) {
        return universe.signature(atom.symbol()).allows(arguments(atom, binding));
    }

    private int object(Term term, Map<String, Integer> binding) {
        return term instanceof Term.Variable ? binding.get(term.name()) : universe.number(term.name());
    }

    private Residue residue(Expression expression, Map<String, Integer> binding, Set<String> quantified) {
        if (expression instanceof Atom atom) {
            if (allows(atom, binding)) {
                return Residue.OPEN;
            }
            boolean holdsQuantified = atom.arguments().stream().anyMatch(term -> quantified.contains(term.name()));
            return new Residue(Residue.Value.OPEN, List.of(new Offence(atom, binding, holdsQuantified)));
        }
        if (expression instanceof Expression.Truth truth) {
            return Residue.of(truth.value());
        }
        if (expression instanceof Expression.Equal equal) {
            return Residue.of(object(equal.left(), binding) == object(equal.right(), binding));
        }
        if (expression instanceof Expression.TypeTest test) {
            return Residue.of(universe.type(test.type()).contains(object(test.term(), binding)));
        }
        if (expression instanceof Quantified quantifier) {
            return expansion(quantifier, binding, quantified);
        }
        return connect(
                expression,
                expression.operands().stream()
                        .map(operand -> residue(operand, binding, quantified))
                        .toList());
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

    private static Residue connect(Expression connective, List<Residue> operands) {
        if (connective instanceof Expression.Not) {
            return operands.get(0).negated();
        }
        if (connective instanceof Expression.Implies) {
            return operands.get(0).negated().join(false, operands.get(1));
        }
        if (connective instanceof Expression.Iff) {
            return operands.get(0).iff(operands.get(1));
        }
        boolean conjunction = connective instanceof Expression.And;
        return operands.stream().reduce(Residue.of(conjunction), (left, right) -> left.join(conjunction, right));
    }
}
