package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.solve.InstanceTheory;
import org.ccp.compiler.solve.Semantics;
import org.ccp.compiler.states.InitialStates;

/** Compares an operator with parameters with the ground compiler, over all states of a description of any size. */
final class GroundComparison {
    private final Description description;
    private final Semantics semantics;

    GroundComparison(Description description) {
        this.description = description;
        semantics = new Semantics(description, EnumSet.allOf(Shortcut.class), Cancellation.NEVER);
    }

    /** The first thing that the operator gets wrong, if there is one. */
    Optional<String> difference(LiftedOperator operator) {
        GroundAction action = semantics.action(operator.action().name());
        List<String> found = new ArrayList<>();
        action.firstRepresentative(Cancellation.NEVER, arguments -> {
            difference(operator, action, arguments.clone()).ifPresent(found::add);
            return !found.isEmpty();
        });
        return found.stream().findFirst();
    }

    private Optional<String> difference(LiftedOperator operator, GroundAction action, int[] arguments) {
        InitialStates states =
                semantics.initialStates(action, arguments, Cancellation.NEVER).orElse(null);
        if (states == null) {
            return Optional.empty();
        }
        Circuit circuit = states.circuit();
        Universe universe = semantics.vocabulary().universe();
        Atom instance = universe.atom(operator.action().name(), arguments);
        Map<String, Integer> binding =
                Expansion.binding(description.precondition(instance.symbol()).action(), arguments);
        InstanceTheory theory = semantics
                .unconstrained(action, arguments, states)
                .flatMap(InstanceTheory::constrained)
                .orElse(null);
        int claimed = ground(operator.implicitPrecondition(), binding, states);
        if (states.allows(
                Circuit.not(circuit.iff(claimed, theory == null ? Circuit.FALSE : theory.executableLiteral())))) {
            return Optional.of(instance + " has the wrong implicit precondition");
        }
        if (theory == null) {
            return Optional.empty();
        }
        Map<Literal, Integer> fired = new HashMap<>();
        for (LiftedEffect effect : operator.effects()) {
            forEachBinding(effect.variables(), binding, values -> {
                int[] objects = effect.literal().atom().arguments().stream()
                        .mapToInt(term -> universe.number(term, variable -> values.get(variable.name())))
                        .toArray();
                Literal literal = new Literal(
                        universe.atom(effect.literal().atom().symbol(), objects),
                        effect.literal().positive());
                fired.merge(literal, ground(effect.condition(), values, states), circuit::or);
            });
        }
        for (Literal literal : fired.keySet()) {
            if (literal.positive() && !universe.allows(literal.atom()) && states.allows(claimed, fired.get(literal))) {
                return Optional.of(instance + " adds the illegal " + literal);
            }
        }
        AtomTable atoms = semantics.vocabulary().atoms();
        for (int atom : atoms.fluents()) {
            if (semantics.theory().isDerived(atom)) {
                continue;
            }
            int added = fired.getOrDefault(new Literal(atoms.atom(atom), true), Circuit.FALSE);
            int deleted = fired.getOrDefault(new Literal(atoms.atom(atom), false), Circuit.FALSE);
            int after = circuit.or(added, circuit.and(theory.beforeLiteral(atom, true), Circuit.not(deleted)));
            int real = theory.changeableAtoms().get(atom)
                    ? theory.afterLiteral(atom, true)
                    : theory.beforeLiteral(atom, true);
            if (states.allows(
                    theory.transitionLiteral(),
                    circuit.or(circuit.and(added, deleted), Circuit.not(circuit.iff(after, real))))) {
                return Optional.of(instance + " is wrong about " + atoms.atom(atom));
            }
        }
        return Optional.empty();
    }

    private void forEachBinding(
            List<Parameter> variables, Map<String, Integer> binding, Consumer<Map<String, Integer>> visitor) {
        if (variables.isEmpty()) {
            visitor.accept(binding);
            return;
        }
        semantics.vocabulary().universe().type(variables.get(0).type()).stream().forEach(object -> {
            Map<String, Integer> longer = new HashMap<>(binding);
            longer.put(variables.get(0).name(), object);
            forEachBinding(variables.subList(1, variables.size()), longer, visitor);
        });
    }

    private int ground(Expression formula, Map<String, Integer> binding, InitialStates states) {
        return GroundFormula.of(formula, binding, semantics.vocabulary(), states.target());
    }
}
