package org.ccp.compiler.generalize;

import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;

/**
 * Recognises a cycle of rules that closes only through atoms of statics with {@code Facts}, such as "what is below a
 * wet level is wet". Whether it can fire by itself is up to a problem's facts.
 */
final class GuardingFacts {
    private GuardingFacts() {}

    /**
     * The statics with {@code Facts} in the cycle's rules. Empty if there is a cycle without them, or if the
     * description's own facts close the cycle.
     *
     * @param onGroundCycle whether a fluent has an atom on or after a cycle of ground rules, given those facts
     */
    static Optional<List<String>> of(Set<SignedFluent> cycle, LiftedTheory theory, Predicate<String> onGroundCycle) {
        Set<String> withFacts = theory.description().statements(Statement.Facts.class).stream()
                .map(Statement.Facts::symbol)
                .collect(Collectors.toSet());
        Set<String> statics = new LinkedHashSet<>();
        MutableGraph<SignedFluent> withoutFacts = StrongComponents.newGraph();
        for (SignedFluent head : cycle) {
            for (LiftedLaw law : theory.laws(head)) {
                Proposition rest = Propositions.replaceFacts(
                        law.cause().condition(),
                        symbol -> withFacts.contains(symbol.declaration().name()),
                        fact -> {
                            statics.add(fact.symbol().declaration().name());
                            return Propositions.FALSE;
                        });
                new Triggers(rest).all().forEach(trigger -> withoutFacts.putEdge(trigger, head));
            }
        }
        return Graphs.hasCycle(withoutFacts)
                        || cycle.stream().map(SignedFluent::name).anyMatch(onGroundCycle)
                ? Optional.empty()
                : Optional.of(List.copyOf(statics));
    }
}
