package org.ccp.compiler.simulate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.WorldState;
import org.ccp.compiler.solve.InstanceTheory;
import org.ccp.compiler.solve.Semantics;

/** A legal state, by its true primitive and open static atoms. The set never changes. */
record Snapshot(Semantics semantics, List<CompiledAction> actions, BitSet trueAtomNumbers) implements WorldState {
    State state() {
        return new State(semantics.theory(), trueAtomNumbers);
    }

    @Override
    public List<Atom> trueAtoms() {
        AtomTable table = semantics.theory().atoms();
        State state = state();
        return IntStream.range(0, table.size())
                .filter(state::value)
                .mapToObj(table::atom)
                .toList();
    }

    @Override
    public boolean holds(Expression formula) {
        return state().satisfies(formula, Cancellation.NEVER);
    }

    @Override
    public List<Atom> applicable(Cancellation cancellation) {
        State state = state();
        List<Atom> applicable = new ArrayList<>();
        for (CompiledAction action : actions) {
            for (Operator operator : action.solved(cancellation).operators()) {
                cancellation.check();
                if (state.holds(operator.precondition()) && state.holds(operator.implicitPrecondition())) {
                    applicable.add(operator.instance());
                }
            }
        }
        return applicable;
    }

    @Override
    public List<Expression> unmet(Expression formula, Atom head, Atom instance) {
        Map<String, Integer> binding = Expansion.binding(head, arguments(instance));
        Map<String, Term> objects = new HashMap<>();
        head.parameters().forEach(name -> objects.put(name, instance.arguments().get(objects.size())));
        State state = state();
        List<Expression> unmet = new ArrayList<>();
        for (Expression conjunct : Expressions.conjuncts(formula)) {
            if (GroundFormula.of(conjunct, binding, semantics.vocabulary(), state.target(Cancellation.NEVER))
                    == Circuit.FALSE) {
                List<Expression> cases =
                        Expressions.conjuncts(Expansion.of(conjunct, binding, semantics.vocabulary())).stream()
                                .filter(part -> !state.holds(part))
                                .toList();
                unmet.addAll(
                        cases.stream().allMatch(part -> Literal.of(part).isPresent())
                                ? cases
                                : List.of(Expressions.substitute(conjunct, objects)));
            }
        }
        return unmet;
    }

    @Override
    public boolean isInstance(Atom instance) {
        return action(instance) != null && action(instance).signature().allows(arguments(instance));
    }

    boolean meetsPrecondition(Atom instance, Cancellation cancellation) {
        return action(instance).preconditionLiteral(arguments(instance), state().target(cancellation)) == Circuit.TRUE;
    }

    @Override
    public List<WorldState> outcomes(Atom instance, int most, Cancellation cancellation) {
        if (!isInstance(instance) || !meetsPrecondition(instance, cancellation)) {
            return List.of();
        }
        return Workers.call(() -> semantics
                .transitions(action(instance), arguments(instance), cancellation)
                .map(theory -> outcomes(instance, theory, most))
                .orElse(List.of()));
    }

    private List<WorldState> outcomes(Atom instance, InstanceTheory theory, int most) {
        State before = state();
        List<WorldState> outcomes = new ArrayList<>();
        int unseenLiteral = Circuit.TRUE;
        while (outcomes.size() < most) {
            Optional<State> after = theory.outcome(before, unseenLiteral);
            if (after.isEmpty()) {
                break;
            }
            audit(instance, before, after.get(), theory.states().cancellation());
            outcomes.add(new Snapshot(semantics, actions, after.get().trueAtomNumbers()));
            int[] valueLiterals = theory.changeableAtoms().stream()
                    .map(atom -> theory.afterLiteral(atom, after.get().value(atom)))
                    .toArray();
            Circuit circuit = theory.states().circuit();
            unseenLiteral = circuit.and(unseenLiteral, Circuit.not(circuit.and(valueLiterals)));
        }
        return outcomes;
    }

    /** Checks an outcome directly against the definition of a transition, so that a bug in the solving shows. */
    private void audit(Atom instance, State before, State after, Cancellation cancellation) {
        BitSet unexplainedAtoms = after.trueAtomNumbers();
        unexplainedAtoms.xor(trueAtomNumbers);
        BitSet directAtoms = new BitSet();
        BitSet disobeyedAtoms = new BitSet();
        action(instance).effects(arguments(instance), before.target(cancellation), (atom, value, conditionLiteral) -> {
            directAtoms.set(atom);
            disobeyedAtoms.set(atom, disobeyedAtoms.get(atom) || after.value(atom) != value);
        });
        unexplainedAtoms.andNot(directAtoms);
        boolean founded = semantics
                .theory()
                .support()
                .map(support -> support.unfounded(before, after, change -> directAtoms.get(change.atom()))
                        .isEmpty())
                .orElse(true);
        if (!founded
                || !after.keepsConstraints()
                || !disobeyedAtoms.isEmpty()
                || after.disobeyedAtoms().length > 0
                || !unexplainedAtoms.stream().allMatch(atom -> after.causes(atom, after.value(atom)))) {
            throw new IllegalStateException(
                    "An outcome of " + instance + " goes against the effects, rules or constraints");
        }
    }

    private GroundAction action(Atom instance) {
        return semantics.action(instance.symbol());
    }

    private int[] arguments(Atom instance) {
        return semantics.vocabulary().universe().arguments(instance);
    }
}
