package org.ccp.compiler.explain;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Circuit;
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

    /** A state with two outcomes, and literals of it that are enough for that. */
    private record ForkStart(State state, List<Literal> literals) {}

    static Witness.TwoOutcomes witness(Laws laws, InstanceTheory theory, IndeterminateEffect effect) {
        int atom = theory.states().theory().atoms().number(effect.atom());
        ForkStart found = byConditions(theory, effect).orElseGet(() -> bySearch(theory, atom));
        State start = found.state();
        boolean initially = start.value(atom);
        State one = theory.outcome(start, theory.afterLiteral(atom, !initially)).orElseThrow();
        State other =
                theory.outcome(start, theory.afterLiteral(atom, initially)).orElseThrow();
        Set<Literal> state = new LinkedHashSet<>(List.of(new Literal(effect.atom(), initially)));
        state.addAll(found.literals());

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

    /** Reads the start off the effect's conditions, so that the two agree. Empty if those are costly to write. */
    private static Optional<ForkStart> byConditions(InstanceTheory theory, IndeterminateEffect effect) {
        InitialStates states = theory.states();
        AtomTable table = states.theory().atoms();
        Cancellation cancellation = states.cancellation();
        return effect.necessaryCondition().writeIfCheap(cancellation).map(necessary -> {
            Expression open = Expressions.and(List.of(
                    theory.implicitPrecondition().expression(table::atom),
                    necessary,
                    Expressions.not(effect.sufficientCondition().require(effect.atom(), cancellation))));
            int openLiteral = Encoding.of(open, states.circuit(), atom -> states.atomLiteral(table.number(atom)));
            State start = new State(
                    states.theory(), states.find(openLiteral).orElseThrow().trueLabels());
            return new ForkStart(start, SufficientLiterals.of(open, start).literals());
        });
    }

    /** Asks the solver for a start, and then drops each of its literals that the two outcomes do not need. */
    private static ForkStart bySearch(InstanceTheory theory, int atom) {
        InitialStates states = theory.states();
        AtomTable table = states.theory().atoms();
        BitSet trueAtoms = theory.fork(atom).orElseThrow().trueLabels().get(0, table.size());
        State start = new State(states.theory(), trueAtoms);
        int forksLiteral = theory.forksLikeLiteral(start, atom);
        BitSet needed = states.circuit().labels(forksLiteral);
        for (int candidate : needed.stream().toArray()) {
            needed.clear(candidate);
            int[] literals = IntStream.concat(needed.stream(), IntStream.of(atom))
                    .map(each -> theory.beforeLiteral(each, start.value(each)))
                    .toArray();
            needed.set(candidate, states.allows(Ints.concat(literals, new int[] {Circuit.not(forksLiteral)})));
        }
        return new ForkStart(
                start, needed.stream().mapToObj(table::atom).map(start::literal).toList());
    }
}
