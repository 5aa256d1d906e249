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

    private final Map<Integer, Integer> variables = new HashMap<>();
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
    static int premises(Chain chain, InstanceTheory theory) {
        AtomTable table = theory.states().theory().atoms();
        IntList parts = new IntList();
        for (Step step : chain.steps()) {
            if (step instanceof Step.Held held) {
                parts.add(theory.before(
                        table.number(held.literal().atom()), held.literal().positive()));
            } else if (step instanceof Step.Stays stays) {
                parts.add(staying(stays.literal(), theory));
            }
        }
        chain.assumed().forEach(literal -> parts.add(theory.after(table.number(literal.atom()), literal.positive())));
        return theory.states().circuit().and(parts.toArray());
    }

    private static int staying(Literal literal, InstanceTheory theory) {
        int atom = theory.states().theory().atoms().number(literal.atom());
        return theory.states()
                .circuit()
                .and(theory.before(atom, literal.positive()), theory.after(atom, literal.positive()));
    }

    private void add(SupportedInstance derivation) {
        LawInstance law = derivation.law();
        started.add(law.conclusion());
        List<Literal> reasons = derivation.reason().literals();
        if (law.isEffect()) {
            reasons.forEach(this::addHeld);
        } else {
            // Premises stand next to the step that needs them, after the steps that lead up to it.
            reasons.stream().filter(reason -> !derivations.stays(reason)).forEach(this::derive);
            reasons.stream().filter(derivations::stays).forEach(this::addStays);
        }
        int condition = formula(law.ground(), !law.isEffect());
        int conclusion = formula(law.conclusion().expression(), true);
        claims.add(new Claim(
                law.step(),
                law.step() instanceof Step.Defined
                        ? circuit.iff(formula(law.conclusion().atom(), true), condition)
                        : circuit.or(Circuit.not(condition), conclusion)));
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
        int holds = theory.before(table.number(literal.atom()), literal.positive());
        claims.add(new Claim(new Step.Held(literal, isCertain(holds)), formula(literal.expression(), false)));
    }

    private void addStays(Literal literal) {
        int both = circuit.and(formula(literal.expression(), false), formula(literal.expression(), true));
        claims.add(new Claim(new Step.Stays(literal, isCertain(staying(literal, theory))), both));
    }

    private boolean isCertain(int formula) {
        return !theory.states().allows(theory.transition(), Circuit.not(formula));
    }

    private int formula(Expression ground, boolean after) {
        return Encoding.of(ground, circuit, atom -> {
            int number = table.number(atom);
            int label = after && table.kind(number) != Symbol.Category.STATIC ? number + table.size() : number;
            return variables.computeIfAbsent(label, circuit::variable);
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
        solver.require(Circuit.not(formula(result.expression(), true)));
        return Cores.minimal(all, some -> solver.solve(Claim.formulas(some)).isEmpty());
    }
}
