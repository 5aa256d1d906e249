package org.ccp.compiler.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.ccp.compiler.model.Expression;

/** A ground condition as people will read it: a tree over numbered atoms, with its negations at the leaves. */
public sealed interface GroundCondition {
    GroundCondition TRUE = new Junction(true, List.of());
    GroundCondition FALSE = new Junction(false, List.of());

    /** The number of literals. */
    int size();

    GroundCondition negated();

    GroundCondition renamed(IntUnaryOperator atomMapping);

    Expression expression(IntFunction<Expression> atoms);

    /** A conjunction or a disjunction of the parts, flat and without constants. */
    static GroundCondition join(boolean conjunction, List<? extends GroundCondition> parts) {
        List<GroundCondition> flat = new ArrayList<>();
        for (GroundCondition part : parts) {
            if (part instanceof Junction junction && junction.conjunction() == conjunction) {
                flat.addAll(junction.parts());
            } else if (part instanceof Junction junction && junction.parts().isEmpty()) {
                return part;
            } else {
                flat.add(part);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Junction(conjunction, flat);
    }

    /** An atom or its negation. */
    record Leaf(int atom, boolean positive) implements GroundCondition {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public Leaf negated() {
            return new Leaf(atom, !positive);
        }

        @Override
        public GroundCondition renamed(IntUnaryOperator atomMapping) {
            return new Leaf(atomMapping.applyAsInt(atom), positive);
        }

        @Override
        public Expression expression(IntFunction<Expression> atoms) {
            return positive ? atoms.apply(atom) : new Expression.Not(atoms.apply(atom));
        }
    }

    /** A conjunction or a disjunction. */
    record Junction(boolean conjunction, List<GroundCondition> parts) implements GroundCondition {
        @Override
        public int size() {
            return parts.stream().mapToInt(GroundCondition::size).sum();
        }

        @Override
        public GroundCondition negated() {
            return new Junction(
                    !conjunction, parts.stream().map(GroundCondition::negated).toList());
        }

        @Override
        public GroundCondition renamed(IntUnaryOperator atomMapping) {
            return new Junction(
                    conjunction,
                    parts.stream().map(part -> part.renamed(atomMapping)).toList());
        }

        @Override
        public Expression expression(IntFunction<Expression> atoms) {
            if (parts.isEmpty()) {
                return conjunction ? Expression.TRUE : Expression.FALSE;
            }
            Expression[] operands = new Expression[parts.size()];
            for (int index = 0; index < operands.length; index++) {
                operands[index] = parts.get(index).expression(atoms);
            }
            return conjunction ? new Expression.And(List.of(operands)) : new Expression.Or(List.of(operands));
        }
    }

    /** An equivalence. */
    record SameValue(GroundCondition left, GroundCondition right) implements GroundCondition {
        @Override
        public int size() {
            return left.size() + right.size();
        }

        @Override
        public GroundCondition negated() {
            return new SameValue(left, right.negated());
        }

        @Override
        public GroundCondition renamed(IntUnaryOperator atomMapping) {
            return new SameValue(left.renamed(atomMapping), right.renamed(atomMapping));
        }

        @Override
        public Expression expression(IntFunction<Expression> atoms) {
            return new Expression.Iff(left.expression(atoms), right.expression(atoms));
        }
    }
}
