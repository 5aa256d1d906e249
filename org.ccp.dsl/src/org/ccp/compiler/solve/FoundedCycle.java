package org.ccp.compiler.solve;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ccp.compiler.ground.RuleSupport;
import org.ccp.compiler.ground.RuleSupport.AtomValue;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.states.InitialStates;

/**
 * Says when the literals of one cycle of rules are founded in a transition. A literal outside the cycle counts as
 * founded whenever it holds afterwards, since its own cycle, if it has one, sees to that.
 */
final class FoundedCycle {
    private final RuleSupport support;
    private final InitialStates states;
    private final Circuit circuit;
    private final DirectEffects direct;
    private final ToIntFunction<AtomValue> afterLiteral;

    /** For each member that may newly hold, the circuit literal for "it is founded", as far as is known yet. */
    private final Map<AtomValue, Integer> foundedLiterals = new LinkedHashMap<>();

    FoundedCycle(
            RuleSupport support, InitialStates states, DirectEffects direct, ToIntFunction<AtomValue> afterLiteral) {
        this.support = support;
        this.states = states;
        this.circuit = states.circuit();
        this.direct = direct;
        this.afterLiteral = afterLiteral;
    }

    /** For each of the members that may turn true, the circuit literal for "it is founded if it holds afterwards". */
    IntStream conditionLiterals(List<AtomValue> rising) {
        rising.stream()
                .filter(member -> afterLiteral.applyAsInt(member) != Circuit.FALSE)
                .forEach(member -> foundedLiterals.put(member, Circuit.FALSE));
        // What is founded in every state comes first. That often settles the whole cycle, and builds no formula.
        spread(literal -> literal == Circuit.TRUE);
        spread(literal -> true);
        return foundedLiterals.entrySet().stream()
                .mapToInt(entry -> circuit.or(Circuit.not(afterLiteral.applyAsInt(entry.getKey())), entry.getValue()));
    }

    /** In any transition, each round before the last founds another member, so there need be no more than members. */
    private void spread(IntPredicate acceptedLiteral) {
        Set<AtomValue> pending = new LinkedHashSet<>(foundedLiterals.keySet());
        pending.removeIf(member -> !isOpen(member));
        for (int rounds = pending.size(); rounds > 0 && !pending.isEmpty(); rounds--) {
            states.cancellation().check();
            ToIntFunction<AtomValue> applies = support.reading(
                    circuit,
                    each -> circuit.and(
                            afterLiteral.applyAsInt(each), foundedLiterals.getOrDefault(each, Circuit.TRUE)));
            Map<AtomValue, Integer> better = new LinkedHashMap<>();
            for (AtomValue member : pending) {
                int literal = circuit.or(
                        Circuit.signed(states.atomLiteral(member.atom()), member.value()),
                        direct.conditionLiteral(member.atom(), member.value()),
                        applies.applyAsInt(member));
                if (acceptedLiteral.test(literal) && literal != foundedLiterals.get(member)) {
                    better.put(member, literal);
                }
            }
            foundedLiterals.putAll(better);
            pending.clear();
            better.keySet().forEach(member -> pending.addAll(support.readers(member)));
            pending.removeIf(member -> !isOpen(member));
        }
    }

    private boolean isOpen(AtomValue member) {
        return foundedLiterals.getOrDefault(member, Circuit.TRUE) != Circuit.TRUE;
    }
}
