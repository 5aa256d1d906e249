package org.ccp.compiler.generalize;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;

/** The rules as founded causation reads them, for any objects. Safe to use from any thread. */
final class LiftedSupport {
    private final BiMap<SignedFluent, PredicateSymbol> standIns = HashBiMap.create();
    private final Map<SignedFluent, List<LiftedLaw>> laws = new LinkedHashMap<>();
    private final List<Set<SignedFluent>> cycles;
    private Optional<Statement> tooLong = Optional.empty();

    /** Says when a primitive literal counts as true. */
    @FunctionalInterface
    interface Counting {
        Proposition counts(SignedFluent signed, List<Individual> arguments);
    }

    LiftedSupport(
            List<Statement.Rule> rules, DefinitionOrder definitions, PropositionReader reader, LawReader lawReader) {
        MutableGraph<SignedFluent> graph = StrongComponents.newGraph();
        for (Statement.Rule rule : rules) {
            // Nested definitions and equivalences can double the length at each level.
            Effort effort = new Effort(WorkBounds.UNFOLDING, Cancellation.NEVER);
            try {
                LiftedLaw law = lawReader.rule(
                        rule,
                        (condition, scope) -> condition.accept(
                                new SupportReader(reader, definitions, this::standIn, effort, scope, true)));
                laws.computeIfAbsent(law.head(), key -> new ArrayList<>()).add(law);
                link(law.cause().condition(), law.head(), graph);
            } catch (Effort.ExhaustedException exhausted) {
                tooLong = Optional.of(rule);
            }
        }
        cycles = StrongComponents.of(graph).stream()
                .filter(group -> StrongComponents.isCyclic(group, graph))
                .toList();
    }

    private PredicateSymbol standIn(SignedFluent signed) {
        return standIns.computeIfAbsent(signed, key -> key.fluent().unknownTwin());
    }

    private void link(Proposition part, SignedFluent head, MutableGraph<SignedFluent> graph) {
        if (part instanceof Proposition.Fact fact && standIns.containsValue(fact.symbol())) {
            graph.putEdge(standIns.inverse().get(fact.symbol()), head);
        }
        part.parts().forEach(inner -> link(inner, head, graph));
    }

    /** A rule that was too long to read. If there is one, nothing else here may be relied on. */
    Optional<Statement> tooLong() {
        return tooLong;
    }

    /** The groups of signed primitive fluents that can support each other. */
    List<Set<SignedFluent>> cycles() {
        return cycles;
    }

    Statement ruleOf(Set<SignedFluent> cycle) {
        return laws.get(cycle.iterator().next()).get(0).source();
    }

    /** Holds if a rule gives the atom its value in the next state, by literals that count. */
    Proposition applies(SignedFluent head, List<Individual> arguments, NextState next, Counting counting) {
        Proposition condition = Cause.anyAt(
                laws.getOrDefault(head, List.of()).stream()
                        .map(LiftedLaw::cause)
                        .toList(),
                arguments);
        // The only fluents that are left in the condition are derived ones, which count whenever they hold.
        return Propositions.replaceFacts(
                next.after(condition),
                standIns::containsValue,
                fact -> counting.counts(standIns.inverse().get(fact.symbol()), fact.terms()));
    }
}
