package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.result.Operator.IndeterminateEffect;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.solve.InstanceTheory;
import org.ccp.compiler.states.InitialStates;

/**
 * Finds a state with two outcomes, and the cycle of rules that allows both.
 *
 * <p>Take an atom on which the outcomes differ. It has changed in one of them, by a rule that does not fire in the
 * other. So that rule's condition has another atom on which they differ. Following such atoms must lead back to one
 * that was already seen, and that closes the cycle.
 */
final class Fork {
    private Fork() {}

    static Witness.TwoOutcomes witness(Laws laws, InstanceTheory theory, IndeterminateEffect effect) {
        InitialStates states = theory.states();
        AtomTable table = states.theory().atoms();
        Expression open = Expressions.and(List.of(
                theory.implicitPrecondition().expression(table::atom),
                effect.necessary(),
                Expressions.not(effect.sufficient())));
        State start = states.find(Encoding.of(open, states.circuit(), atom -> states.atomLiteral(table.number(atom))))
                .map(model -> new State(states.theory(), model.trueLabels()))
                .orElseThrow();
        int atom = table.number(effect.atom());
        boolean initially = start.value(atom);
        State one = theory.outcome(start, theory.afterLiteral(atom, !initially)).orElseThrow();
        State other =
                theory.outcome(start, theory.afterLiteral(atom, initially)).orElseThrow();
        Set<Literal> state = new LinkedHashSet<>(List.of(new Literal(effect.atom(), initially)));
        state.addAll(SufficientLiterals.of(open, start).literals());

        List<Atom> path = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        Atom next = effect.atom();
        while (!path.contains(next)) {
            path.add(next);
            boolean changedInOne = !one.literal(next).equals(start.literal(next));
            State changed = changedInOne ? one : other;
            State kept = changedInOne ? other : one;
            Literal literal = changed.literal(next);
            LawInstance law = laws.isComplex(next)
                    ? laws.definition(literal, changed)
                    : laws.rules(literal, changed).get(0);
            steps.add(law.step());
            next = SufficientLiterals.of(law.ground(), changed).literals().stream()
                    .filter(needed -> !kept.holds(needed.expression()))
                    .findFirst()
                    .orElseThrow()
                    .atom();
        }
        List<Literal> ends = path.stream().map(one::literal).toList();
        return new Witness.TwoOutcomes(List.copyOf(state), start.trueAtoms(), ends, steps, path.indexOf(next));
    }
}
