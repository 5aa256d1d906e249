package org.ccp.compiler.discover;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.generalize.ProvedAction;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Expression;

/** Proves conjectures by induction over the actions, each with the help of the others. It serves one thread. */
final class Induction {
    /** After this many proofs, every further claim counts as unproved. Steps are counted, so no machine differs. */
    private static final int MOST_PROOFS = 20_000;

    private final List<ProvedAction> actions;
    private final Cancellation cancellation;
    private final Map<ProvedAction, Set<String>> mentioned = new HashMap<>();
    private final Map<Conjecture, List<Obligation>> steps = new HashMap<>();

    /** For each obligation, some conjectures that were enough for it. */
    private final Map<Obligation, Set<Conjecture>> sufficient = new ConcurrentHashMap<>();

    private final AtomicInteger proofs = new AtomicInteger();

    /** A case that must never arise when the action is done, and the fluents that it is about. */
    record Obligation(ProvedAction action, Proposition failure, Set<String> fluents) {}

    Induction(ProvedDomain domain, Cancellation cancellation) {
        actions = domain.actions();
        this.cancellation = cancellation;
        for (ProvedAction action : actions) {
            List<Expression> formulas =
                    new ArrayList<>(List.of(action.operator().precondition()));
            action.operator()
                    .effects()
                    .forEach(effect -> formulas.addAll(
                            List.of(effect.condition(), effect.literal().atom())));
            mentioned.put(action, Conjecture.symbolsIn(formulas));
        }
    }

    /** That no action breaks the conjecture. */
    List<Obligation> stepsOf(Conjecture conjecture) {
        return steps.computeIfAbsent(conjecture, key -> actions.stream()
                .map(action -> new Obligation(action, action.brings(conjecture.violation()), conjecture.fluents()))
                .filter(step -> !step.failure().equals(Propositions.FALSE))
                .toList());
    }

    /** The largest part of the conjectures that no action can break from a state in which all of that part hold. */
    List<Conjecture> provable(List<Conjecture> conjectures) {
        List<List<Obligation>> all = conjectures.stream().map(this::stepsOf).toList();
        List<Boolean> kept =
                Workers.map(all.size(), index -> all.get(index).stream().allMatch(step -> meets(step, conjectures)));
        List<Conjecture> rest = IntStream.range(0, kept.size())
                .filter(kept::get)
                .mapToObj(conjectures::get)
                .toList();
        return rest.size() == conjectures.size() ? rest : provable(rest);
    }

    boolean meets(Obligation obligation, Collection<Conjecture> assumed) {
        List<Conjecture> relevant = relevantTo(obligation, assumed);
        if (sufficient.containsKey(obligation) && relevant.containsAll(sufficient.get(obligation))) {
            return true;
        }
        boolean met = proofs.incrementAndGet() <= MOST_PROOFS
                && obligation
                        .action()
                        .rulesOut(
                                obligation.failure(),
                                relevant.stream()
                                        .map(conjecture -> Propositions.not(conjecture.violation()))
                                        .toList(),
                                cancellation);
        if (met) {
            sufficient.put(obligation, Set.copyOf(relevant));
        }
        return met;
    }

    /** A conjecture about other fluents seldom helps, and slows the prover. */
    List<Conjecture> relevantTo(Obligation obligation, Collection<Conjecture> conjectures) {
        Set<String> known = Sets.union(mentioned.get(obligation.action()), obligation.fluents());
        return conjectures.stream()
                .filter(conjecture -> conjecture.definition().isPresent()
                        ? !Collections.disjoint(known, conjecture.fluents())
                        : known.containsAll(conjecture.fluents()))
                .toList();
    }
}
