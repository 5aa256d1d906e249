package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.GroundTheory;
import org.ccp.compiler.ground.RuleSupport;
import org.ccp.compiler.ground.RuleSupport.AtomValue;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.solve.Semantics;
import org.ccp.compiler.states.InitialStates;

/**
 * Explains why an instance has no transition from a state. It finds a minimal set of effects and rules that no next
 * state obeys. The search always assumes that a change needs a cause, but the witness says so only for atoms of that
 * set.
 */
final class DeadEnd {
    private final GroundTheory theory;
    private final AtomTable table;
    private final Laws laws;
    private final Atom instance;
    private final InitialStates states;
    private final State before;
    private final RuleSearch search;
    private final Set<Literal> direct = new LinkedHashSet<>();
    private final Map<Step, LawInstance> effects = new LinkedHashMap<>();
    /** Maps an atom's number to the circuit literal for "it keeps its value unless a rule changes it". */
    private final Map<Integer, Integer> inertiaLiteralOfAtom = new TreeMap<>();

    DeadEnd(Semantics semantics, Laws laws, Atom instance, InitialStates states, State before) {
        this.theory = semantics.theory();
        this.table = theory.atoms();
        this.laws = laws;
        this.instance = instance;
        this.states = states;
        this.before = before;
        BitSet staticAtoms = new BitSet();
        for (int atom = 0; atom < table.size(); atom++) {
            staticAtoms.set(atom, table.kind(atom) == Symbol.Category.STATIC);
        }
        search = new RuleSearch(theory, laws, before.trueAtomNumbers(), staticAtoms, states.cancellation());
        semantics
                .action(instance.symbol())
                .effects(
                        semantics.vocabulary().universe().arguments(instance),
                        before.target(states.cancellation()),
                        (atom, value, conditionLiteral) -> direct.add(new Literal(table.atom(atom), value)));
    }

    /** The blocking condition must hold in the state, and must be false in every state that has a transition. */
    Witness.NoOutcome witness(Expression blocking) {
        List<Claim> claims = new ArrayList<>();
        for (Literal literal : direct) {
            LawInstance effect = laws.effects(instance, literal, before).get(0);
            effects.put(effect.step(), effect);
            claims.add(new Claim(effect.step(), search.circuitLiteral(literal.expression())));
        }
        for (Optional<State> next = next(claims, Set.of()); next.isPresent(); next = next(claims, Set.of())) {
            // Constraints come in only if the rules allow an outcome, so a fault of the rules is explained without
            // them.
            if (!claims.addAll(search.brokenRules(next.get()))
                    && !claims.addAll(search.brokenConstraints(next.get()))) {
                throw new IllegalStateException(instance + " has a transition from this state");
            }
        }
        List<Claim> clash = Cores.minimal(claims, some -> next(some, Set.of()).isEmpty());
        Set<Literal> state =
                new LinkedHashSet<>(SufficientLiterals.of(blocking, before).literals());
        List<Step> steps = new ArrayList<>(Claim.steps(clash));
        steps.stream()
                .filter(effects::containsKey)
                .forEach(step ->
                        state.addAll(SufficientLiterals.of(effects.get(step).ground(), before)
                                .literals()));
        int place = (int) steps.stream().filter(effects::containsKey).count();
        for (int atom : atomsInTheWay(clash)) {
            Literal literal = before.literal(table.atom(atom));
            state.add(literal);
            boolean certain = !states.allows(Circuit.signed(states.atomLiteral(atom), !literal.positive()));
            steps.add(place++, new Step.Stays(literal, certain));
        }
        return new Witness.NoOutcome(List.copyOf(state), before.trueAtoms(), steps);
    }

    /** The numbers of a minimal set of atoms whose need for a cause keeps the claims from holding together. */
    private List<Integer> atomsInTheWay(List<Claim> clash) {
        List<Integer> mentionedAtoms = search.circuit().labels(Claim.circuitLiterals(clash)).stream()
                .boxed()
                .toList();
        return Cores.minimal(mentionedAtoms, inertAtoms -> {
            Set<Integer> freeAtoms = new LinkedHashSet<>(mentionedAtoms);
            inertAtoms.forEach(freeAtoms::remove);
            return next(clash, freeAtoms).isEmpty();
        });
    }

    /** A next state that satisfies the claims. Only the free atoms may change in it without a cause. */
    private Optional<State> next(List<Claim> claims, Set<Integer> freeAtoms) {
        while (true) {
            IntList circuitLiterals = new IntList();
            circuitLiterals.addAll(Claim.circuitLiterals(claims));
            inertiaLiteralOfAtom.forEach((atom, inertiaLiteral) ->
                    circuitLiterals.add(freeAtoms.contains(atom) ? Circuit.TRUE : inertiaLiteral));
            Optional<State> next = search.find(circuitLiterals.toArray());
            if (next.isEmpty() || !addInertia(next.get(), freeAtoms)) {
                return next;
            }
        }
    }

    /**
     * Rules out the unfounded changes of a next state, if it has any. Each of them needs a rule that gives one of them
     * without relying on any.
     */
    private boolean addFoundation(RuleSupport support, State next, Set<Integer> freeAtoms) {
        Set<AtomValue> unfounded = support.unfounded(
                before,
                next,
                change -> freeAtoms.contains(change.atom())
                        || direct.contains(new Literal(table.atom(change.atom()), change.value())));
        Circuit circuit = search.circuit();
        ToIntFunction<AtomValue> holdsLiteral =
                each -> search.circuitLiteral(theory.literal(each.atom(), each.value()));
        ToIntFunction<AtomValue> applies = support.reading(
                circuit, each -> unfounded.contains(each) ? Circuit.FALSE : holdsLiteral.applyAsInt(each));
        int supportedLiteral = circuit.or(unfounded.stream()
                .mapToInt(change -> circuit.and(holdsLiteral.applyAsInt(change), applies.applyAsInt(change)))
                .toArray());
        for (AtomValue change : unfounded) {
            inertiaLiteralOfAtom.merge(
                    change.atom(),
                    circuit.or(Circuit.not(holdsLiteral.applyAsInt(change)), supportedLiteral),
                    (one, other) -> circuit.and(one, other));
        }
        return !unfounded.isEmpty();
    }

    private boolean addInertia(State next, Set<Integer> freeAtoms) {
        if (theory.support().isPresent()) {
            return addFoundation(theory.support().orElseThrow(), next, freeAtoms);
        }
        int knownCount = inertiaLiteralOfAtom.size();
        BitSet changedAtoms = next.trueAtomNumbers();
        changedAtoms.xor(before.trueAtomNumbers());
        changedAtoms.stream().filter(atom -> !freeAtoms.contains(atom)).forEach(atom -> {
            boolean value = next.value(atom);
            if (!next.causes(atom, value) && !direct.contains(new Literal(table.atom(atom), value))) {
                int keepsLiteral = search.circuitLiteral(theory.literal(atom, !value));
                inertiaLiteralOfAtom.put(
                        atom,
                        search.circuit().or(keepsLiteral, search.circuitLiteral(theory.causeLiteral(atom, value))));
            }
        });
        return inertiaLiteralOfAtom.size() > knownCount;
    }
}
