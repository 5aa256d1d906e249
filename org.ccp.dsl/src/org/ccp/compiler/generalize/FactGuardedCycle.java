package org.ccp.compiler.generalize;

import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.logic.StrongComponents;
import org.ccp.compiler.model.Statement;

/**
 * A cycle of rules that closes only through atoms of statics with {@code Facts}, such as "what is below a wet level is
 * wet". Whether it can fire by itself is up to a problem's facts.
 */
record FactGuardedCycle(Set<SignedFluent> members, List<String> statics) {
    /** @param onGroundCycle whether, with the description's own facts, an atom of a fluent follows a cycle of rules */
    static List<FactGuardedCycle> unclosedIn(LiftedTheory theory, RuleGraph graph, Predicate<String> onGroundCycle) {
        Set<String> withFacts = theory.description().statements(Statement.Facts.class).stream()
                .map(Statement.Facts::symbol)
                .collect(Collectors.toSet());
        List<FactGuardedCycle> found = new ArrayList<>();
        for (Set<SignedFluent> cycle : graph.cycles()) {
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
            if (!Graphs.hasCycle(withoutFacts)
                    && cycle.stream()
                            .noneMatch(member -> onGroundCycle.test(
                                    member.fluent().declaration().name()))) {
                found.add(new FactGuardedCycle(cycle, List.copyOf(statics)));
            }
        }
        return found;
    }
}
