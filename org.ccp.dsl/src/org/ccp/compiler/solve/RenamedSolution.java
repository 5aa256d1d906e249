package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.objects.ObjectPermutation;
import org.ccp.compiler.result.EffectCondition;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.Operator.ConditionalEffect;
import org.ccp.compiler.result.Operator.IndeterminateEffect;
import org.ccp.compiler.result.SuccessorAxiom;

/** The solution of an orbit's first instance, renamed to fit the instance with these arguments. */
record RenamedSolution(
        Semantics semantics, GroundAction action, int[] arguments, Solution solution, ObjectPermutation permutation) {

    Operator operator() {
        List<Atom> add = new ArrayList<>();
        List<Atom> delete = new ArrayList<>();
        List<ConditionalEffect> conditional = new ArrayList<>();
        List<IndeterminateEffect> indeterminate = new ArrayList<>();
        for (long key : changesInOrder()) {
            Atom atom = semantics.vocabulary().atoms().atom((int) (key >> Integer.SIZE));
            int index = (int) key;
            switch (solution.changes().get(index).kind()) {
                case ADD -> add.add(atom);
                case DELETE -> delete.add(atom);
                case CONDITIONAL -> conditional.add(new ConditionalEffect(atom, condition(index, Change::necessary)));
                default -> indeterminate.add(new IndeterminateEffect(
                        atom, condition(index, Change::necessary), condition(index, Change::sufficient)));
            }
        }
        return new Operator(
                semantics
                        .vocabulary()
                        .universe()
                        .atom(action.signature().symbol().name(), arguments),
                action.preconditionAsWritten(arguments),
                expression(solution.implicitPrecondition()),
                add,
                delete,
                conditional,
                indeterminate);
    }

    Set<Atom> directlyAffected() {
        return Arrays.stream(solution.directAtoms()).mapToObj(this::atom).collect(Collectors.toSet());
    }

    List<SuccessorAxiom> successorAxioms(KnownValues known, IntPredicate isDerivedAtom) {
        AtomTable table = semantics.vocabulary().atoms();
        SuccessorAxiom[] axioms = new SuccessorAxiom[table.size()];
        for (int index = 0; index < solution.atomNumbers().length; index++) {
            int atom = table.renamed(solution.atomNumbers()[index], permutation);
            axioms[atom] = new SuccessorAxiom(
                    table.atom(atom),
                    condition(index, Change::necessary),
                    condition(index, Change::sufficient),
                    solution.changes().get(index).kind() != Change.ChangeKind.INDETERMINATE);
        }
        for (int originalAtom : table.fluents()) {
            int atom = table.renamed(originalAtom, permutation);
            if (axioms[atom] == null && !isDerivedAtom.test(atom)) {
                Expression value = known.alwaysTrueAtoms().get(originalAtom) ? Expression.TRUE : table.atom(atom);
                value = known.alwaysFalseAtoms().get(originalAtom) ? Expression.FALSE : value;
                axioms[atom] = new SuccessorAxiom(
                        table.atom(atom), EffectCondition.of(value), EffectCondition.of(value), true);
            }
        }
        return Arrays.stream(axioms).filter(axiom -> axiom != null).toList();
    }

    /** For each change, its renamed atom in the upper half of a number and its index in the lower, ascending. */
    private long[] changesInOrder() {
        long[] keys = new long[solution.atomNumbers().length];
        for (int index = 0; index < keys.length; index++) {
            long atom = semantics.vocabulary().atoms().renamed(solution.atomNumbers()[index], permutation);
            keys[index] = atom << Integer.SIZE | index;
        }
        Arrays.sort(keys);
        return keys;
    }

    private EffectCondition condition(int index, Function<Change, GroundCondition> part) {
        GroundCondition written = part.apply(solution.changes().get(index));
        if (written != null) {
            return EffectCondition.of(expression(written));
        }
        PendingConditions pending = solution.pending().orElseThrow();
        return new EffectCondition() {
            @Override
            public Optional<Expression> atHand() {
                return Optional.empty();
            }

            @Override
            public Optional<Expression> write(Cancellation cancellation) {
                return formulaIn(pending.all(RenamedSolution.this::newTheory, cancellation));
            }

            @Override
            public Optional<Expression> writeIfCheap(Cancellation cancellation) {
                return pending.ifCheap(RenamedSolution.this::newTheory, cancellation)
                        .flatMap(this::formulaIn);
            }

            private Optional<Expression> formulaIn(List<Change> changes) {
                return Optional.ofNullable(part.apply(changes.get(index))).map(RenamedSolution.this::expression);
            }
        };
    }

    /** The theory of the orbit's first instance, which is the one that the solution is about. */
    private InstanceTheory newTheory(Cancellation cancellation) {
        return semantics
                .transitions(action, action.symmetry().canonical(arguments), cancellation)
                .orElseThrow();
    }

    private Atom atom(int originalAtom) {
        return semantics
                .vocabulary()
                .atoms()
                .atom(semantics.vocabulary().atoms().renamed(originalAtom, permutation));
    }

    private Expression expression(GroundCondition formula) {
        return formula.expression(this::atom);
    }
}
