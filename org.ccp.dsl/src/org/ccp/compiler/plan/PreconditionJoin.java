package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.objects.Tuple;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.solve.Semantics;

/**
 * Finds the instances of an action for which every atom that its precondition plainly requires can be true. It matches
 * those atoms against the reached ones, so its work does not depend on how many instances the signature allows.
 */
final class PreconditionJoin {
    private static final int UNBOUND = -1;

    private final GroundAction action;
    private final List<RequiredAtom> required = new ArrayList<>();
    private final Set<Tuple> matches = new HashSet<>();
    private final Consumer<int[]> visitor;
    private final Cancellation cancellation;

    /** The operands are as in {@link Signature#valueOf}, over the action's parameters. */
    private record RequiredAtom(String symbol, ReachedAtoms reached, int[] operands) {}

    /**
     * @param reached the atoms of each relation that is not a complex fluent
     * @param visitor is given each instance once, and may keep the array
     */
    PreconditionJoin(
            Semantics semantics,
            GroundAction action,
            Map<String, ReachedAtoms> reached,
            Consumer<int[]> visitor,
            Cancellation cancellation) {
        this.action = action;
        this.visitor = visitor;
        this.cancellation = cancellation;
        Statement.Precondition precondition =
                semantics.description().precondition(action.signature().symbol().name());
        List<Term> parameters = precondition.action().arguments();
        Universe universe = semantics.vocabulary().universe();
        for (Expression conjunct : Expressions.conjuncts(precondition.body())) {
            if (conjunct instanceof Atom atom
                    && reached.containsKey(atom.symbol())
                    && !Expressions.isArithmetic(atom)) {
                int[] operands = atom.arguments().stream()
                        .mapToInt(term ->
                                parameters.contains(term) ? parameters.indexOf(term) : ~universe.number(term.text()))
                        .toArray();
                required.add(new RequiredAtom(atom.symbol(), reached.get(atom.symbol()), operands));
            }
        }
    }

    /** Visits the instances that the atoms reached so far allow. */
    void start() {
        extend(unbound(), new boolean[required.size()]);
    }

    /** Visits the further instances that a newly reached atom allows. */
    void onReached(String symbol, int[] row) {
        for (int index = 0; index < required.size(); index++) {
            if (required.get(index).symbol().equals(symbol)) {
                match(index, row, unbound(), new boolean[required.size()]);
            }
        }
    }

    private int[] unbound() {
        int[] arguments = new int[action.signature().arity()];
        Arrays.fill(arguments, UNBOUND);
        return arguments;
    }

    private void match(int index, int[] row, int[] given, boolean[] matched) {
        int[] arguments = given.clone();
        int[] operands = required.get(index).operands();
        for (int position = 0; position < row.length; position++) {
            int operand = operands[position];
            int expected = Signature.valueOf(operand, arguments);
            if (expected == UNBOUND && action.signature().position(operand).contains(row[position])) {
                arguments[operand] = row[position];
            } else if (expected != row[position]) {
                return;
            }
        }
        matched[index] = true;
        extend(arguments, matched);
        matched[index] = false;
    }

    /** Goes on with the atom that has the fewest candidates, which keeps the partial matches few. */
    private void extend(int[] arguments, boolean[] matched) {
        int next = -1;
        List<int[]> fewest = List.of();
        for (int index = 0; index < matched.length && (next < 0 || fewest.size() > 1); index++) {
            if (!matched[index]) {
                List<int[]> rows = candidates(required.get(index), arguments);
                if (next < 0 || rows.size() < fewest.size()) {
                    next = index;
                    fewest = rows;
                }
            }
        }
        if (fewest.size() > 1) {
            cancellation.check();
        }
        for (int[] row : fewest) {
            match(next, row, arguments, matched);
        }
        if (next < 0 && matches.add(new Tuple(arguments))) {
            action.forEachCandidate(arguments, cancellation, instance -> visitor.accept(instance.clone()));
        }
    }

    private static List<int[]> candidates(RequiredAtom atom, int[] arguments) {
        int[] pattern = new int[atom.operands().length];
        for (int position = 0; position < pattern.length; position++) {
            pattern[position] = Signature.valueOf(atom.operands()[position], arguments);
        }
        return atom.reached().candidates(pattern);
    }
}
