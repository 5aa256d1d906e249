package org.ccp.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.SuccessorAxiom;
import org.ccp.testing.BruteForce;

/** Asserts that a compilation says exactly what the brute-force reference finds, in formulas with nothing to spare. */
final class ReferenceCheck {
    private final BruteForce reference;
    private final Compilation compilation;
    private final Map<String, Integer> expectedFindings = new TreeMap<>();
    private final Set<String> seen = new TreeSet<>();

    private ReferenceCheck(BruteForce reference, Compilation compilation) {
        this.reference = reference;
        this.compilation = compilation;
    }

    /** Returns the kinds of effect and of finding that the domain has. */
    static Set<String> verify(BruteForce reference, Compilation compilation) {
        ReferenceCheck check = new ReferenceCheck(reference, compilation);
        List<Atom> fluents = new ArrayList<>(reference.grounder().atoms(Symbol.Category.PRIMITIVE));
        fluents.addAll(reference.grounder().atoms(Symbol.Category.COMPLEX));
        assertThat(compilation.fluentAtoms()).containsExactlyInAnyOrderElementsOf(fluents);
        assertThat(compilation.derivedAtoms())
                .containsExactlyInAnyOrderElementsOf(
                        fluents.stream().filter(reference.grounder()::isDerived).toList());
        compilation.actions().forEach(check::action);
        if (reference.legalStates().isEmpty()) {
            check.expectedFindings.clear();
            check.expect("NoLegalState", null);
        }
        Map<String, Integer> actual = new TreeMap<>();
        compilation.findings().forEach(finding -> addTo(actual, finding));
        assertThat(actual).isEqualTo(check.expectedFindings);
        return check.seen;
    }

    private static void addTo(Map<String, Integer> counts, Finding finding) {
        String kind = finding.getClass().getSimpleName();
        if (finding instanceof Finding.ContradictoryEffects found) {
            counts.put(key(kind, found.action()), found.count());
        } else if (finding instanceof Finding.ImplicitPrecondition found) {
            counts.put(key(kind, found.action()), found.count());
        } else if (finding instanceof Finding.Indeterminacy found) {
            counts.put(key(kind, found.action()), found.count());
        } else {
            counts.put(key(kind, finding instanceof Finding.NeverExecutable found ? found.action() : null), 1);
        }
    }

    private static String key(String kind, Symbol action) {
        return action == null ? kind : kind + " " + action.name();
    }

    private void expect(String kind, Symbol action) {
        seen.add(kind);
        expectedFindings.merge(key(kind, action), 1, Integer::sum);
    }

    private void action(CompiledAction action) {
        List<Atom> instances = reference.grounder().instances(action.symbol());
        assertThat(action.instanceCount().intValue()).isEqualTo(instances.size());
        List<Operator> listed = new ArrayList<>();
        boolean executable = false;
        for (Atom instance : instances) {
            assertThat(compilation.costs().of(instance))
                    .as("cost of %s", instance)
                    .isEqualTo(reference.grounder().cost(instance));
            if (reference.grounder().cost(instance).isEmpty()) {
                seen.add("NoCost");
            }
            Map<Integer, List<Integer>> transitions = reference.transitions(instance);
            Collection<List<Integer>> unconstrained =
                    reference.unconstrained(instance).values();
            boolean contradictory =
                    !transitions.isEmpty() && unconstrained.stream().allMatch(List::isEmpty);
            if (unconstrained.contains(List.of())) {
                expect(contradictory ? "ContradictoryEffects" : "ImplicitPrecondition", action.symbol());
            }
            executable |= contradictory;
            if (transitions.values().stream().allMatch(List::isEmpty)) {
                assertThat(action.operator(instance))
                        .as("operator of %s", instance)
                        .isEmpty();

            } else {
                assertThat(action.operator(instance))
                        .as("operator of %s", instance)
                        .isPresent();
                listed.add(action.operator(instance).orElseThrow());
                operator(action, listed.get(listed.size() - 1), transitions);
            }
        }
        assertThat(action.operators()).containsExactlyInAnyOrderElementsOf(listed);
        if (!executable && listed.isEmpty()) {
            expect("NeverExecutable", action.symbol());
        }
    }

    private void operator(CompiledAction action, Operator operator, Map<Integer, List<Integer>> transitions) {
        assertThat(agrees(operator.precondition(), reference.legalStates(), transitions::containsKey))
                .as("precondition of %s", operator)
                .isTrue();
        condition(operator.implicitPrecondition(), transitions.keySet(), state -> !transitions
                .get(state)
                .isEmpty());
        transitions.values().removeIf(List::isEmpty);
        if (!operator.indeterminate().isEmpty()) {
            expect("Indeterminacy", action.symbol());
        }
        List<SuccessorAxiom> axioms = action.successorAxioms(operator.instance(), Cancellation.NEVER);
        assertThat(axioms)
                .extracting(SuccessorAxiom::atom)
                .isEqualTo(compilation.fluentAtoms().stream()
                        .filter(atom -> !reference.grounder().isDerived(atom))
                        .toList());
        Operator expected = new Operator(
                operator.instance(),
                operator.precondition(),
                operator.implicitPrecondition(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        axioms.forEach(axiom -> classify(axiom, transitions, expected));
        assertThat(operator).isEqualTo(expected);
    }

    private void classify(SuccessorAxiom axiom, Map<Integer, List<Integer>> transitions, Operator lists) {
        Atom atom = axiom.atom();
        Set<Integer> states = transitions.keySet();
        IntPredicate can = state -> transitions.get(state).stream().anyMatch(next -> reference.holds(atom, next));
        IntPredicate must = state -> transitions.get(state).stream().allMatch(next -> reference.holds(atom, next));
        condition(axiom.necessary(), states, can);
        condition(axiom.sufficient(), states, must);
        if (agrees(atom, states, can) && agrees(atom, states, must)) {
            assertThat(axiom.necessary()).isIn(atom, Expression.TRUE, Expression.FALSE);
        } else if (states.stream().allMatch(must::test)) {
            lists.add().add(atom);
        } else if (states.stream().noneMatch(can::test)) {
            lists.delete().add(atom);
        } else if (agrees(axiom.necessary(), states, must)) {
            seen.add("Conditional");
            lists.conditional().add(new Operator.ConditionalEffect(atom, axiom.necessary()));
        } else {
            lists.indeterminate().add(new Operator.IndeterminateEffect(atom, axiom.necessary(), axiom.sufficient()));
        }
    }

    private void condition(Expression formula, Collection<Integer> states, IntPredicate meaning) {
        assertThat(agrees(formula, states, meaning)).as("%s is right", formula).isTrue();
        for (Expression shorter : withOnePartConstant(formula)) {
            assertThat(agrees(shorter, states, meaning))
                    .as("%s can be shortened to %s", formula, shorter)
                    .isFalse();
        }
    }

    private boolean agrees(Expression formula, Collection<Integer> states, IntPredicate meaning) {
        return states.stream().allMatch(state -> reference.holds(formula, state) == meaning.test(state));
    }

    private static List<Expression> withOnePartConstant(Expression formula) {
        if (formula instanceof Expression.Truth) {
            return List.of();
        }
        List<Expression> variants = new ArrayList<>(List.of(Expression.TRUE, Expression.FALSE));
        for (Expression operand : formula.operands()) {
            for (Expression variant : withOnePartConstant(operand)) {
                variants.add(Expressions.rebuild(formula, term -> term, part -> part == operand ? variant : part));
            }
        }
        return variants;
    }
}
