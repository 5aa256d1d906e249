package org.ccp.compiler.firstorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.firstorder.Proposition.AllOf;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;
import org.ccp.compiler.firstorder.Proposition.Same;
import org.ccp.compiler.firstorder.Proposition.SortTest;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.logic.IntList;

/**
 * Propositions as the SAT solver sees them. Each atom, equality and quantified formula is a variable whose meaning the
 * solver does not know. So if there is no assignment there is no model, but an assignment need not be a model.
 */
final class Abstraction implements Proposition.PropositionVisitor<Integer> {
    private static final int STEPS_PER_NODE = 20;
    private static final int STEPS_PER_SOLVER_POLL = 300;

    private final Effort effort;
    private final Circuit circuit = new Circuit();
    private final CircuitSolver solver;
    private final Map<Proposition, Integer> literals = new HashMap<>();
    private final Map<Individual, Map<Integer, Integer>> sortLiterals = new HashMap<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Same> equalities = new ArrayList<>();
    private int labels;

    Abstraction(Effort effort) {
        this.effort = effort;
        solver = new CircuitSolver(circuit, () -> {
            effort.spend(STEPS_PER_SOLVER_POLL);
            return false;
        });
    }

    /** The atoms that the solver has seen. */
    List<Fact> facts() {
        return List.copyOf(facts);
    }

    /** The equalities that the solver has seen. */
    List<Same> equalities() {
        return List.copyOf(equalities);
    }

    void require(Proposition formula) {
        solver.require(literal(formula));
    }

    void requireImplication(List<Proposition> premises, Proposition conclusion) {
        solver.require(circuit.or(Circuit.not(circuit.and(literals(premises))), literal(conclusion)));
    }

    Optional<Assignment> solve(List<Proposition> wishes) {
        effort.spend(2L * solver.size());
        return solver.solve(literals(wishes));
    }

    boolean isTrue(Proposition formula, Assignment assignment) {
        return assignment.holds(literal(formula));
    }

    int sortOf(Individual term, Assignment assignment) {
        for (Map.Entry<Integer, Integer> sort : sortLiterals(term).entrySet()) {
            if (assignment.holds(sort.getValue())) {
                return sort.getKey();
            }
        }
        throw new IllegalStateException("A term has no sort");
    }

    private int[] literals(List<Proposition> formulas) {
        int[] encoded = new int[formulas.size()];
        for (int index = 0; index < encoded.length; index++) {
            encoded[index] = literal(formulas.get(index));
        }
        return encoded;
    }

    private int literal(Proposition formula) {
        Integer known = literals.get(formula);
        if (known == null) {
            effort.spend(STEPS_PER_NODE);
            known = formula.accept(this);
            literals.put(formula, known);
        }
        return known;
    }

    /**
     * For each sort of the term's range, the circuit literal for "the term has this sort". Exactly one holds in any
     * assignment: each sort but the last has a variable, and the first true variable decides. If none is true, the term
     * has the last sort.
     */
    private Map<Integer, Integer> sortLiterals(Individual term) {
        return sortLiterals.computeIfAbsent(term, key -> {
            Map<Integer, Integer> bySort = new LinkedHashMap<>();
            int[] sorts = term.range().stream().toArray();
            int noneBefore = Circuit.TRUE;
            for (int index = 0; index < sorts.length; index++) {
                int chosen = index == sorts.length - 1 ? Circuit.TRUE : circuit.variable(labels++);
                bySort.put(sorts[index], circuit.and(noneBefore, chosen));
                noneBefore = circuit.and(noneBefore, Circuit.not(chosen));
            }
            return bySort;
        });
    }

    /** A new variable that can be true only if the condition is. */
    private int variableGiven(int condition) {
        int variable = circuit.variable(labels++);
        if (condition != Circuit.TRUE) {
            solver.require(circuit.or(Circuit.not(variable), condition));
        }
        return variable;
    }

    @Override
    public Integer fact(Fact fact) {
        facts.add(fact);
        return variableGiven(literal(fact.symbol().allows(fact.terms())));
    }

    @Override
    public Integer same(Same same) {
        Proposition simplified = Propositions.same(same.left(), same.right());
        if (!simplified.equals(same)) {
            return literal(simplified);
        }
        equalities.add(same);
        Map<Integer, Integer> right = sortLiterals(same.right());
        IntList sameSort = new IntList();
        sortLiterals(same.left())
                .forEach((sort, left) -> sameSort.add(circuit.and(left, right.getOrDefault(sort, Circuit.FALSE))));
        return variableGiven(circuit.or(sameSort.toArray()));
    }

    @Override
    public Integer member(SortTest member) {
        if (member.sorts().containsAll(member.term().range())) {
            return Circuit.TRUE;
        }
        Map<Integer, Integer> bySort = sortLiterals(member.term());
        return circuit.or(member.sorts().stream()
                .map(sort -> bySort.getOrDefault(sort, Circuit.FALSE))
                .toArray());
    }

    @Override
    public Integer negation(Denial negation) {
        return Circuit.not(literal(negation.operand()));
    }

    @Override
    public Integer conjunction(AllOf conjunction) {
        return circuit.and(literals(conjunction.parts()));
    }

    @Override
    public Integer equivalence(Biconditional equivalence) {
        return circuit.iff(literal(equivalence.left()), literal(equivalence.right()));
    }

    @Override
    public Integer existence(Existence existence) {
        return variableGiven(Circuit.TRUE);
    }
}
