package org.ccp.compiler.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitSolver;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Step;
import org.ccp.testing.BruteForce;
import org.ccp.testing.LiteralGrounder;

/** What steps say by themselves, read with the test's own grounder. */
final class StepLogic {
    private final BruteForce reference;
    private final LiteralGrounder grounder;
    private final List<Atom> statics;
    private final Circuit circuit = new Circuit();
    private final Map<List<Object>, Integer> variables = new HashMap<>();

    StepLogic(BruteForce reference) {
        this.reference = reference;
        this.grounder = reference.grounder();
        this.statics = grounder.atoms(Symbol.Category.STATIC);
    }

    /** Asserts that a step which quotes a statement quotes a real instance of it. */
    void assertGenuine(Step step, Atom instance) {
        if (step instanceof Step.Caused caused) {
            Expression condition = grounder.closed(caused.condition());
            assertThat(grounder.laws())
                    .as("the source of %s", step)
                    .anyMatch(law -> law.source() == caused.source()
                            && law.head().equals(caused.conclusion())
                            && (law.action() == null || law.action().equals(instance))
                            && isSame(law.condition(), condition));
        } else if (step instanceof Step.Defined defined) {
            assertThat(isSame(
                            grounder.closed(defined.body()),
                            grounder.body(defined.conclusion().atom())))
                    .isTrue();
        } else if (step instanceof Step.Derived derived) {
            assertThat(reference.legalStates())
                    .filteredOn(state -> reference.holds(conjunction(derived.grounds()), state))
                    .allMatch(state -> reference.holds(derived.conclusion().expression(), state));
        } else if (step instanceof Step.Required required && required.source() instanceof Statement.Constraint) {
            assertThat(grounder.forbidden())
                    .anyMatch(violation -> isSame(Expressions.not(violation), required.formula()));
        } else if (step instanceof Step.Required required && required.source() instanceof Statement.Facts) {
            assertThat(grounder.axioms()).contains(required.formula());
        }
    }

    /** Whether the steps and the facts entail the literal after the action. */
    boolean entails(List<Step> steps, List<Literal> assumed, Expression after) {
        List<Integer> formulas = new ArrayList<>();
        steps.forEach(step -> formulas.add(meaning(step)));
        assumed.forEach(literal -> formulas.add(at(literal.expression(), true)));
        statics.stream()
                .filter(reference::isFixed)
                .forEach(atom -> formulas.add(at(new Literal(atom, reference.holds(atom, 0)).expression(), true)));
        formulas.add(Circuit.not(at(after, true)));
        return !isSatisfiable(formulas);
    }

    /** Whether no state satisfies the steps, with complex atoms read as their definitions and facts left open. */
    boolean clashes(List<Step> steps) {
        List<Integer> formulas = new ArrayList<>();
        steps.forEach(step -> formulas.add(meaning(step)));
        grounder.atoms(Symbol.Category.COMPLEX)
                .forEach(atom -> formulas.add(circuit.iff(
                        at(atom, true),
                        at(grounder.isDerived(atom) ? withFacts(grounder.body(atom)) : grounder.body(atom), true))));
        return !isSatisfiable(formulas);
    }

    /** Asserts that the test holds for the steps, and fails whichever one is left out. */
    static void assertMinimal(List<Step> steps, Predicate<List<Step>> test) {
        assertThat(test.test(steps)).as("%s are enough", steps).isTrue();
        for (int index = 0; index < steps.size(); index++) {
            List<Step> fewer = new ArrayList<>(steps);
            Step removed = fewer.remove(index);
            assertThat(test.test(fewer))
                    .as("%s is needless in %s", removed, steps)
                    .isFalse();
        }
    }

    /** A witness does not name the facts behind a recursive definition. */
    private Expression withFacts(Expression formula) {
        return formula instanceof Atom atom
                ? grounder.fixedValue(atom)
                        .map(Expressions::truth)
                        .orElseGet(() -> grounder.body(atom) == null ? atom : withFacts(grounder.body(atom)))
                : Expressions.rebuild(formula, term -> term, this::withFacts);
    }

    private int meaning(Step step) {
        if (step instanceof Step.Held held) {
            return at(held.literal().expression(), false);
        }
        if (step instanceof Step.Stays stays) {
            return circuit.and(
                    at(stays.literal().expression(), false), at(stays.literal().expression(), true));
        }
        if (step instanceof Step.Derived derived) {
            return at(
                    Expressions.implies(
                            conjunction(derived.grounds()), derived.conclusion().expression()),
                    true);
        }
        if (step instanceof Step.Defined defined) {
            return at(Expressions.iff(defined.conclusion().atom(), defined.body()), true);
        }
        if (step instanceof Step.Caused caused) {
            int condition = at(caused.condition(), caused.source() instanceof Statement.Rule);
            return circuit.or(Circuit.not(condition), at(caused.conclusion().expression(), true));
        }
        return at(((Step.Required) step).formula(), true);
    }

    static Expression conjunction(List<Literal> literals) {
        return Expressions.and(literals.stream().map(Literal::expression).toList());
    }

    private boolean isSame(Expression one, Expression other) {
        return !isSatisfiable(List.of(Circuit.not(circuit.iff(at(one, true), at(other, true)))));
    }

    private int at(Expression closed, boolean after) {
        return Encoding.of(
                grounder.closed(closed),
                circuit,
                atom -> variables.computeIfAbsent(
                        List.of(atom, after || statics.contains(atom)), key -> circuit.variable(variables.size())));
    }

    private boolean isSatisfiable(List<Integer> formulas) {
        return new CircuitSolver(circuit, Cancellation.NEVER)
                .solve(formulas.stream().mapToInt(formula -> formula).toArray())
                .isPresent();
    }
}
