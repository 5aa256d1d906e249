package org.ccp.compiler.states;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.Target;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.logic.NodeMap;

/**
 * The paper's {@code Init}: the legal states that satisfy a precondition. They have a circuit of their own in which to
 * ask about them. Use it from one thread only.
 *
 * <p>The solver sees few of the rules, yet its answers are exact. What is impossible under some rules is impossible
 * under all, and each model is audited against all rules before it is used.
 */
public final class InitialStates {
    private static final int REMEMBERED_MODELS = 8;
    /**
     * After this many rounds the solver gets all the rules at once. A question that keeps breaking new rules is
     * following a chain of them, and adding them round by round would be slower.
     */
    private static final int ROUNDS_BEFORE_ALL_RULES = 12;

    private static final int NODES_WORTH_KEEPING = 100;

    private final LegalStates legal;
    private final GroundTheory theory;
    private final Units units;
    private final Cancellation cancellation;
    private final Circuit circuit = new Circuit();
    private final CircuitCopier fromTheory;
    private final NodeMap complexAtomOfNode = new NodeMap();
    private final Audit audit;
    private final Assignment preferred;
    private final int preconditionLiteral;
    private final Deque<Assignment> models = new ArrayDeque<>();
    private final SolverBudget budget = new SolverBudget();
    private CircuitSolver solver;
    private boolean hasAllRules;
    private int extraLabels;
    /** The solver's size after its first subject (see {@link #changeSubject}). It is negative until then. */
    private int sizeForOneSubject;

    InitialStates(LegalStates legal, Units units, ToIntFunction<Target> groundToLiteral, Cancellation cancellation) {
        this.legal = legal;
        this.theory = legal.theory();
        this.units = units;
        this.cancellation = cancellation;
        this.fromTheory = new CircuitCopier(theory.circuit(), circuit, this::replacementLiteral);
        this.audit = legal.newAudit();
        BitSet trueAtoms = legal.exampleAtoms();
        for (int literal : units.variableLiterals()) {
            trueAtoms.set(theory.circuit().label(Circuit.node(literal)), !Circuit.isNegated(literal));
        }
        this.preferred = new Assignment(circuit, trueAtoms);
        this.preconditionLiteral = groundToLiteral.applyAsInt(target());
        if (contains(preferred)) {
            models.add(preferred);
        }
    }

    /**
     * The literal that replaces a node of the theory, or {@link CircuitCopier#COPY}. Only variables are replaced by
     * their known values. A required gate is known to hold too, but the solver must still enforce it.
     */
    private int replacementLiteral(int node) {
        Circuit source = theory.circuit();
        int literal = Circuit.literal(node);
        if (source.isVariable(node)) {
            boolean known = units.holds(literal) || units.holds(Circuit.not(literal));
            return known ? Circuit.constant(units.holds(literal)) : circuit.variable(source.label(node));
        }
        int complexAtom = legal.complexAtom(node);
        if (complexAtom == NodeMap.ABSENT) {
            return CircuitCopier.COPY;
        }
        int copyLiteral = circuit.andOf(source.inputs(node), fromTheory::of);
        if (!complexAtomOfNode.has(Circuit.node(copyLiteral))) {
            complexAtomOfNode.put(Circuit.node(copyLiteral), complexAtom);
        }
        return copyLiteral;
    }

    public GroundTheory theory() {
        return theory;
    }

    public Circuit circuit() {
        return circuit;
    }

    public Units units() {
        return units;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public SolverBudget budget() {
        return budget;
    }

    /** The formulas that hold together in just these states: the parts of the precondition, the axioms and the rules. */
    public int[] definingLiterals() {
        IntList literals = new IntList();
        circuit.addConjuncts(preconditionLiteral, literals);
        for (int requiredLiteral : theory.requiredLiterals()) {
            circuit.addConjuncts(of(requiredLiteral), literals);
        }
        return literals.toArray();
    }

    /** Grounds formulas about the initial state. */
    public Target target() {
        return new Target(circuit, this::atomLiteral, cancellation);
    }

    /** The literal in this circuit that says that a formula of the theory holds in the initial state. */
    public int of(int theoryLiteral) {
        return fromTheory.of(theoryLiteral);
    }

    /** The literal for an atom's value in the initial state. */
    public int atomLiteral(int atom) {
        return of(theory.literal(atom, true));
    }

    /** The number of the atom that the node stands for, possibly negated, or {@link NodeMap#ABSENT}. */
    public int atomOf(int node) {
        return circuit.isVariable(node) ? circuit.label(node) : complexAtomOfNode.get(node);
    }

    /** A variable that is no part of the state. */
    public int newVariableLiteral() {
        return circuit.variable(theory.atoms().size() + extraLabels++);
    }

    /**
     * Whether the assignment is one of these states. It must agree with the units, as every result of a search does.
     */
    public boolean contains(Assignment state) {
        return state.holds(preconditionLiteral) && audit.brokenLiterals(state.trueLabels()).length == 0;
    }

    /**
     * Says that the next questions are about something else. Each call of the solver takes time for every node that it
     * has ever seen. So a solver that has grown well past the size for one subject is replaced by a new one.
     */
    public void changeSubject() {
        budget.changeSubject();
        if (solver == null) {
            return;
        }
        if (sizeForOneSubject < 0) {
            sizeForOneSubject = solver.size();
        } else if (solver.size() > 2 * sizeForOneSubject + NODES_WORTH_KEEPING) {
            dropSolver();
        }
    }

    private void dropSolver() {
        solver = null;
        hasAllRules = false;
        sizeForOneSubject = -1;
    }

    /** The solver asks this at each call and then every so many steps, so it also measures the solver's work. */
    private boolean isSearchCancelled() {
        if (!budget.spend(solver.size())) {
            // A solver that is stopped in the middle of a step is of no more use.
            dropSolver();
            throw new SolverBudget.OverBudgetException();
        }
        return cancellation.isRequested();
    }

    public boolean allows(int... conditionLiterals) {
        return find(conditionLiterals).isPresent();
    }

    /** One of these states in which the conditions hold. */
    public Optional<Assignment> find(int... conditionLiterals) {
        cancellation.check();
        for (int conditionLiteral : conditionLiterals) {
            if (conditionLiteral == Circuit.FALSE) {
                return Optional.empty();
            }
        }
        for (Assignment model : models) {
            if (model.holdsAll(conditionLiterals)) {
                return Optional.of(model);
            }
        }
        Optional<Assignment> found = guess(conditionLiterals).or(() -> search(conditionLiterals));
        found.ifPresent(models::addFirst);
        if (models.size() > REMEMBERED_MODELS) {
            models.removeLast();
        }
        return found;
    }

    /**
     * Tries the state that gives each atom the sign that it has in the question. A recursive definition is a deep formula
     * that the solver is slow to satisfy, but it is monotone, so this guess usually does.
     */
    private Optional<Assignment> guess(int[] conditionLiterals) {
        if (!theory.hasDerivedFluents()) {
            return Optional.empty();
        }
        BitSet labels = preferred.trueLabels();
        BitSet visitedLiterals = new BitSet();
        IntList pendingLiterals = new IntList();
        pendingLiterals.addAll(conditionLiterals);
        pendingLiterals.add(preconditionLiteral);
        while (!pendingLiterals.isEmpty()) {
            int literal = pendingLiterals.removeLast();
            int node = Circuit.node(literal);
            if (circuit.isVariable(node)) {
                labels.set(circuit.label(node), !Circuit.isNegated(literal));
            } else if (!visitedLiterals.get(literal)) {
                visitedLiterals.set(literal);
                Arrays.stream(circuit.inputs(node))
                        .forEach(input -> pendingLiterals.add(Circuit.signed(input, !Circuit.isNegated(literal))));
            }
        }
        return Optional.of(new Assignment(circuit, labels))
                .filter(state -> state.holdsAll(conditionLiterals) && contains(state));
    }

    private Optional<Assignment> search(int[] conditionLiterals) {
        if (solver == null) {
            solver = new CircuitSolver(circuit, preferred, this::isSearchCancelled);
            solver.require(preconditionLiteral);
        }

        int lazyRounds = theory.vocabulary().uses(Shortcut.LAZY_RULES) ? ROUNDS_BEFORE_ALL_RULES : 0;
        for (int round = 0; round < lazyRounds && !hasAllRules; round++) {
            Optional<Assignment> model = solver.solve(conditionLiterals);
            int[] brokenLiterals = model.isEmpty()
                    ? new int[0]
                    : audit.brokenLiterals(model.get().trueLabels());
            if (brokenLiterals.length == 0) {
                return model;
            }
            require(brokenLiterals);
        }
        if (!hasAllRules) {
            require(theory.requiredLiterals());
            hasAllRules = true;
        }
        return solver.solve(conditionLiterals);
    }

    private void require(int[] literals) {
        for (int requiredLiteral : literals) {
            solver.require(of(requiredLiteral));
        }
    }
}
