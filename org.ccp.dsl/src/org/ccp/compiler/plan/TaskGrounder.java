package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.solve.Semantics;

/**
 * Grounds the part of a problem that is reachable. It starts with the atoms of the initial state, grounds the instances
 * whose preconditions those may satisfy, adds what their effects may change, and goes on until nothing is new.
 */
final class TaskGrounder {
    private final Semantics semantics;
    private final GroundTheory theory;
    private final Costs costs;
    private final State start;
    private final Cancellation cancellation;
    private final Circuit circuit = new Circuit();
    private final Target target;
    private final RelaxedReachability reachability;
    private final Map<String, ReachedAtoms> reachedAtoms = new HashMap<>();
    private final List<PreconditionJoin> joins = new ArrayList<>();
    private final List<TaskOperator> operators = new ArrayList<>();

    // A primitive atom gets a variable when a formula first mentions it. These are by the variables' labels.
    private final IntList variableLiterals = new IntList();
    private final IntList atoms = new IntList();
    private final BitSet startValues = new BitSet();
    private final BitSet changingVariables = new BitSet();

    private long instanceCount;

    TaskGrounder(Semantics semantics, Costs costs, State start, Cancellation cancellation) {
        this.costs = costs;
        this.semantics = semantics;
        this.theory = semantics.theory();
        this.start = start;
        this.cancellation = cancellation;
        Circuit shared = theory.circuit();
        CircuitCopier copier = new CircuitCopier(
                shared, circuit, node -> shared.isVariable(node) ? newLiteral(shared.label(node)) : CircuitCopier.COPY);
        target = new Target(circuit, atom -> copier.of(theory.literal(atom, true)), cancellation);
        reachability = new RelaxedReachability(circuit, startValues::get);
    }

    /**
     * The task, whose variables are the atoms that may change. Call this once.
     *
     * @param sources one for each action, in the order of the declarations
     */
    GroundTask ground(List<OperatorSource> sources, Expression goal) {
        addStartAtoms();
        for (GroundAction action : semantics.actions()) {
            int index = joins.size();
            Consumer<int[]> visitor = arguments -> consider(index, action, sources.get(index), arguments);
            joins.add(new PreconditionJoin(semantics, action, reachedAtoms, visitor, cancellation));
        }
        joins.forEach(PreconditionJoin::start);
        reachability.run(cancellation);
        int goalLiteral = literal(goal, Map.of());
        int[] partLiterals = Expressions.conjuncts(goal).stream()
                .mapToInt(part -> literal(part, Map.of()))
                .toArray();
        operators.sort(TaskOperator.DECLARED_ORDER);
        return new GroundTask(
                        circuit,
                        variableLiterals.toArray(),
                        atoms.toArray(),
                        startValues,
                        operators,
                        goalLiteral,
                        partLiterals)
                .restricted(changingVariables, operators, cancellation);
    }

    /** False only if the formula holds in no state that a run can come to. Call this after {@link #ground}. */
    boolean mayHold(Expression formula, Map<String, Integer> binding) {
        return reachability.isReached(literal(formula, binding));
    }

    private int literal(Expression formula, Map<String, Integer> binding) {
        return GroundFormula.of(formula, binding, theory.vocabulary(), target);
    }

    /** An open static keeps the value that the problem gives it. */
    private int newLiteral(int atom) {
        if (theory.atoms().kind(atom) == Symbol.Category.STATIC) {
            return Circuit.constant(start.value(atom));
        }
        int literal = circuit.variable(atoms.size());
        startValues.set(atoms.size(), start.value(atom));
        variableLiterals.add(literal);
        atoms.add(atom);
        return literal;
    }

    private void addStartAtoms() {
        for (Symbol symbol : semantics.description().symbols()) {
            if (!symbol.isAction() && symbol.kind() != Symbol.Category.COMPLEX) {
                reachedAtoms.put(symbol.name(), new ReachedAtoms());
            }
        }
        Universe universe = theory.vocabulary().universe();
        Stream<Atom> facts = semantics.description().statements(Statement.Facts.class).stream()
                .flatMap(statement -> statement.atoms().stream());
        Stream.concat(facts, start.trueAtoms().stream())
                .forEach(atom -> reachedAtoms.get(atom.symbol()).add(universe.arguments(atom)));
    }

    private void consider(int index, GroundAction action, OperatorSource source, int[] arguments) {
        Limit.INSTANCES.check(++instanceCount, action.signature().symbol().span());
        int writtenLiteral = action.preconditionLiteral(arguments, target);
        if (writtenLiteral != Circuit.FALSE) {
            reachability.whenReached(writtenLiteral, () -> {
                IntList effectLiterals = new IntList();
                IntList conditionLiterals = new IntList();
                int implicitLiteral = source.ground(arguments, target, (atom, value, conditionLiteral) -> {
                    if (conditionLiteral != Circuit.FALSE) {
                        effectLiterals.add(Circuit.signed(target.literalOfAtom().applyAsInt(atom), value));
                        conditionLiterals.add(conditionLiteral);
                    }
                });
                TaskOperator operator = new TaskOperator(
                        index,
                        arguments,
                        cost(action, arguments),
                        conjunction(writtenLiteral, implicitLiteral),
                        effectLiterals.toArray(),
                        conditionLiterals.toArray());
                reachability.whenReached(implicitLiteral, () -> add(operator));
            });
        }
    }

    /** A precondition is false where the cost has no value. */
    private long cost(GroundAction action, int[] arguments) {
        return costs.of(theory.vocabulary()
                        .universe()
                        .atom(action.signature().symbol().name(), arguments))
                .orElseThrow();
    }

    /** One gate, in which the search can see each atom that is required. */
    private int conjunction(int firstLiteral, int secondLiteral) {
        IntList conjunctLiterals = new IntList();
        conjunctLiterals.addAll(circuit.conjuncts(firstLiteral));
        conjunctLiterals.addAll(circuit.conjuncts(secondLiteral));
        return circuit.and(conjunctLiterals.toArray());
    }

    private void add(TaskOperator operator) {
        operators.add(operator);
        for (int index = 0; index < operator.effectLiterals().length; index++) {
            int literal = operator.effectLiterals()[index];
            if (!reachability.isReached(literal)) {
                reachability.whenReached(operator.conditionLiterals()[index], () -> change(literal));
            }
        }
    }

    private void change(int literal) {
        if (reachability.isReached(literal)) {
            return;
        }
        reachability.reach(literal);
        int variable = circuit.label(Circuit.node(literal));
        changingVariables.set(variable);
        if (!Circuit.isNegated(literal)) {
            String symbol = theory.atoms().atom(atoms.get(variable)).symbol();
            int[] row = theory.atoms().arguments(atoms.get(variable));
            reachedAtoms.get(symbol).add(row);
            joins.forEach(join -> join.onReached(symbol, row));
        }
    }
}
