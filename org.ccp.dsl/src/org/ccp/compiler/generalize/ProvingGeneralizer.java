package org.ccp.compiler.generalize;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalizer;

/** Generalises actions on demand, and keeps the results. */
public final class ProvingGeneralizer implements Generalizer {
    private final Description description;
    private final Predicate<String> onGroundCycle;
    private final Supplier<LiftedTheory> theory;
    private final Supplier<RuleGraph> graph;
    private final Supplier<IdleCycles> idleCycles;
    private final Map<String, Generalization> results = new ConcurrentHashMap<>();

    /**
     * Does no work until a result is asked for.
     *
     * @param onGroundCycle whether a fluent has an atom on or after a cycle of ground rules, given the description's
     *     own facts
     */
    public ProvingGeneralizer(Description description, Predicate<String> onGroundCycle) {
        this.description = description;
        this.onGroundCycle = onGroundCycle;
        theory = Suppliers.memoize(() -> new LiftedTheory(description));
        graph = Suppliers.memoize(() -> new RuleGraph(theory.get()));
        idleCycles = Suppliers.memoize(() -> new IdleCycles(theory.get()));
    }

    @Override
    public DomainClass domainClass() {
        return Workers.call(() -> Classifier.classify(description));
    }

    @Override
    public Generalization generalize(Symbol action, Cancellation cancellation) {
        // With computeIfAbsent, a second caller would wait for the first and not notice its own cancellation.
        if (!results.containsKey(action.name())) {
            results.putIfAbsent(
                    action.name(),
                    Workers.call(() -> CancelledActionException.during(
                            action, this, () -> new OperatorSearch(theory.get(), graph.get(), action, cancellation)
                                    .run(idleCycles.get(), onGroundCycle))));
        }
        return results.get(action.name());
    }

    @Override
    public List<Generalization> generalizeAll(List<Symbol> actions, Cancellation cancellation) {
        return Workers.map(actions.size(), index -> generalize(actions.get(index), cancellation));
    }

    @Override
    public List<Statement> cycleFor(Symbol action) {
        return Workers.call(() -> {
            Set<SignedFluent> reached =
                    graph.get().downstreamOf(new LiftedAction(theory.get(), action).directlyAffected());
            List<Set<SignedFluent>> closed = graph.get().cycles().stream()
                    .filter(cycle -> cycle.stream().map(SignedFluent::name).anyMatch(onGroundCycle))
                    .toList();
            // The test above also passes cycles that are merely downstream of a ground cycle. A cycle is listed before
            // those that it leads to, so take the first.
            Set<SignedFluent> first = closed.stream()
                    .min(Comparator.comparing(cycle -> !reached.containsAll(cycle)))
                    .orElse(Set.of());
            // To a reader, the rules that make the same fluents false belong to the same cycle.
            return closed.stream()
                    .filter(cycle -> cycle.equals(first)
                            || cycle.stream().map(SignedFluent::opposite).anyMatch(first::contains))
                    .flatMap(graph.get()::statementsOf)
                    .distinct()
                    .sorted(Comparator.comparingInt(
                            statement -> statement.span().offset()))
                    .toList();
        });
    }
}
