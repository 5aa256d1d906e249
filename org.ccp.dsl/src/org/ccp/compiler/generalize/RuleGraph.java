package org.ccp.compiler.generalize;

import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;

/** Which signed fluents can make which others rise, through a rule or a definition. Safe to use from any thread. */
final class RuleGraph {
    private final LiftedTheory theory;
    private final Map<LiftedLaw, Triggers> triggers = new IdentityHashMap<>();
    private final MutableGraph<SignedFluent> graph = StrongComponents.newGraph();
    private final List<Set<SignedFluent>> cycles;

    /** Signed fluents that must be solved together. In a cyclic group, their causes depend on themselves. */
    record FluentGroup(Set<SignedFluent> members, boolean cyclic) {}

    RuleGraph(LiftedTheory theory) {
        this.theory = theory;
        theory.signedFluents().forEach(graph::addNode);
        for (SignedFluent head : theory.signedFluents()) {
            for (LiftedLaw law : theory.laws(head)) {
                triggers.put(law, new Triggers(law.cause().condition()));
                triggers.get(law).all().forEach(trigger -> graph.putEdge(trigger, head));
            }
        }
        theory.signedFluents().stream()
                .filter(theory::isDerived)
                .forEach(derived -> linkDerived(derived, derived, new HashSet<>()));
        cycles = StrongComponents.of(graph).stream()
                .filter(group -> StrongComponents.isCyclic(group, graph))
                .toList();
    }

    /**
     * Links a derived fluent to all that it rests on, through any derived fluents between. Those get no edges among
     * themselves, since a least fixpoint never holds by supporting itself.
     */
    private void linkDerived(SignedFluent derived, SignedFluent through, Set<SignedFluent> visited) {
        LiftedLaw half = theory.lawReader().definition(theory.definition(through), through.value());
        for (SignedFluent trigger : new Triggers(half.cause().condition()).all()) {
            if (!theory.isDerived(trigger)) {
                graph.putEdge(trigger, derived);
            } else if (visited.add(trigger)) {
                linkDerived(derived, trigger, visited);
            }
        }
    }

    /** The groups whose members might rise with no help from an action, by causing each other. */
    List<Set<SignedFluent>> cycles() {
        return cycles;
    }

    /**
     * The signed fluents that may rise if the sources do. The state before the action obeys the rules, so nothing else
     * can rise.
     */
    Set<SignedFluent> downstreamOf(Collection<SignedFluent> sources) {
        Set<SignedFluent> reached = new LinkedHashSet<>();
        Traverser.forGraph(graph).breadthFirst(sources).forEach(reached::add);
        return reached;
    }

    /** The laws that conclude the head, and whose condition can turn true through one of the rising fluents. */
    List<LiftedLaw> activeLaws(SignedFluent head, Set<SignedFluent> rising) {
        return theory.laws(head).stream()
                .filter(law -> triggers.get(law).all().stream().anyMatch(rising::contains))
                .toList();
    }

    /** The rising fluents in groups, each after those that it needs. */
    List<FluentGroup> inOrderOfNeed(Set<SignedFluent> rising) {
        MutableGraph<SignedFluent> needs = StrongComponents.newGraph();
        rising.forEach(needs::addNode);
        for (SignedFluent head : rising) {
            theory.laws(head)
                    .forEach(law -> triggers.get(law).needs(rising).forEach(need -> needs.putEdge(need, head)));
        }
        return StrongComponents.of(needs).stream()
                .map(group -> new FluentGroup(
                        rising.stream().filter(group::contains).collect(Collectors.toCollection(LinkedHashSet::new)),
                        StrongComponents.isCyclic(group, needs)))
                .toList();
    }

    /** The rule to name for a group: if there is one, a rule that stands on a cycle of the group's members. */
    Optional<Statement> ruleOf(Set<SignedFluent> group) {
        return group.stream()
                .flatMap(head -> theory.laws(head).stream())
                .min(Comparator.comparing((LiftedLaw law) -> law.head().isComplex())
                        .thenComparing(law -> !isOnCycle(law))
                        .thenComparing(
                                law -> Collections.disjoint(triggers.get(law).all(), group))
                        .thenComparingInt(law -> law.source().span().offset()))
                .map(LiftedLaw::source);
    }

    /** The rules and definitions that lead from one member of a cycle to another. */
    Stream<Statement> statementsOf(Set<SignedFluent> cycle) {
        return cycle.stream().flatMap(head -> activeLaws(head, cycle).stream()).map(LiftedLaw::source);
    }

    private boolean isOnCycle(LiftedLaw law) {
        return cycles.stream()
                .anyMatch(cycle -> cycle.contains(law.head())
                        && !Collections.disjoint(triggers.get(law).all(), cycle));
    }
}
