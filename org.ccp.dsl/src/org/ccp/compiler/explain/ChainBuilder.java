package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.explain.Derivations.SupportedInstance;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Explanation.Chain;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.solve.InstanceTheory;

/** Writes one derivation out as a chain, and has the solver remove the steps that the rest can do without. */
final class ChainBuilder {
    private final InstanceTheory theory;
    private final AtomTable table;
    private final Derivations derivations;
    /**
     * Holds what the steps say. Each fluent atom has one variable for the state before and one for the state after, so
     * nothing but a step connects the two states.
     */
    private final Circuit circuit = new Circuit();

    private final Map<Integer, Integer> literalOfLabel = new HashMap<>();
    private final Set<Claim> claims = new LinkedHashSet<>();
    private final Set<Literal> started = new HashSet<>();
    private final Set<Literal> finished = new HashSet<>();
    private final Set<Literal> assumed = new LinkedHashSet<>();
    private boolean onlyConjunctions = true;

    private ChainBuilder(InstanceTheory theory, Derivations derivations) {
        this.theory = theory;
        this.table = theory.states().theory().atoms();
        this.derivations = derivations;
    }

    static Chain build(InstanceTheory theory, Derivations derivations, SupportedInstance last) {
        ChainBuilder builder = new ChainBuilder(theory, derivations);
        builder.add(last);
        Literal result = last.law().conclusion();
        return new Chain(result, Claim.steps(builder.needed(result)), List.copyOf(builder.assumed));
    }

    /** The circuit literal that holds in the transitions which meet the chain's premises and assumptions. */
    static int premisesLiteral(Chain chain, InstanceTheory theory) {
        AtomTable table = theory.states().theory().atoms();
        IntList partLiterals = new IntList();
        for (Step step : chain.steps()) {
            if (step instanceof Step.Held held) {
                partLiterals.add(theory.beforeLiteral(
                        table.number(held.literal().atom()), held.literal().positive()));
            } else if (step instanceof Step.Stays stays) {
                partLiterals.add(stayingLiteral(stays.literal(), theory));
            }
        }
        chain.assumed()
                .forEach(literal ->
                        partLiterals.add(theory.afterLiteral(table.number(literal.atom()), literal.positive())));
        return theory.states().circuit().and(partLiterals.toArray());
    }

    private static int stayingLiteral(Literal literal, InstanceTheory theory) {
        int atom = theory.states().theory().atoms().number(literal.atom());
        return theory.states()
                .circuit()
                .and(theory.beforeLiteral(atom, literal.positive()), theory.afterLiteral(atom, literal.positive()));
    }

    private void add(SupportedInstance derivation) {
        LawInstance law = derivation.law();
        started.add(law.conclusion());
        List<Literal> supporting = derivation.support().literals();
        if (law.isEffect()) {
            supporting.forEach(this::addHeld);
        } else {
            // Premises stand next to the step that needs them, after the steps that lead up to it.
            supporting.stream().filter(literal -> !derivations.stays(literal)).forEach(this::derive);
            supporting.stream().filter(derivations::stays).forEach(this::addStays);
        }
        // The body of a false derived atom is what it would need, so the negation of that body is its ground.
        int conditionLiteral = Circuit.signed(
                circuitLiteral(law.ground(), !law.isEffect()),
                !(law.step() instanceof Step.Derived) || law.conclusion().positive());
        int conclusionLiteral = circuitLiteral(law.conclusion().expression(), true);
        claims.add(new Claim(
                law.step(),
                law.step() instanceof Step.Defined
                        ? circuit.iff(circuitLiteral(law.conclusion().atom(), true), conditionLiteral)
                        : circuit.or(Circuit.not(conditionLiteral), conclusionLiteral)));
        onlyConjunctions &= !law.isEffect() && law.step() instanceof Step.Caused && isConjunction(law.ground())
                || law.ground().equals(Expression.TRUE);
        finished.add(law.conclusion());
    }

    private void derive(Literal literal) {
        if (!started.contains(literal)) {
            add(derivations.of(literal).get(0));
        } else if (!finished.contains(literal)) {
            assumed.add(literal);
        }
    }

    private void addHeld(Literal literal) {
        int holdsLiteral = theory.beforeLiteral(table.number(literal.atom()), literal.positive());
        claims.add(new Claim(
                new Step.Held(literal, isCertain(holdsLiteral)), circuitLiteral(literal.expression(), false)));
    }

    private void addStays(Literal literal) {
        int bothLiteral =
                circuit.and(circuitLiteral(literal.expression(), false), circuitLiteral(literal.expression(), true));
        claims.add(new Claim(new Step.Stays(literal, isCertain(stayingLiteral(literal, theory))), bothLiteral));
    }

    private boolean isCertain(int circuitLiteral) {
        return !theory.states().allows(theory.transitionLiteral(), Circuit.not(circuitLiteral));
    }

    private int circuitLiteral(Expression ground, boolean after) {
        return Encoding.of(ground, circuit, atom -> {
            int atomNumber = table.number(atom);
            int label =
                    after && table.kind(atomNumber) != Symbol.Category.STATIC ? atomNumber + table.size() : atomNumber;
            return literalOfLabel.computeIfAbsent(label, circuit::variable);
        });
    }

    private static boolean isConjunction(Expression ground) {
        return Expressions.conjuncts(ground).stream()
                .allMatch(part -> Literal.of(part).isPresent());
    }

    /**
     * The claims without which the result does not follow. If every condition is a conjunction, each literal is
     * concluded by just one step. Then every step is needed, and the solver is not asked.
     */
    private List<Claim> needed(Literal result) {
        List<Claim> all = new ArrayList<>(claims);
        if (onlyConjunctions || !assumed.isEmpty()) {
            return all;
        }
        CircuitSolver solver = new CircuitSolver(circuit, theory.states().cancellation());
        solver.require(Circuit.not(circuitLiteral(result.expression(), true)));
        return Cores.minimal(
                all, some -> solver.solve(Claim.circuitLiterals(some)).isEmpty());
    }
}
