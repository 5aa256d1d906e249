package org.ccp.compiler.generalize;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalizer;
import org.ccp.compiler.reuse.Reuse;

/** Generalises actions on demand, and keeps the results. */
public final class ProvingGeneralizer implements Generalizer {
    private final Description description;
    private final Predicate<String> onGroundCycle;
    private final Supplier<LiftedTheory> theory;
    private final Supplier<RuleGraph> graph;
    private final Supplier<IdleCycles> idleCycles;
    private final Reuse reuse;
    private final Supplier<Circumstances> circumstances;
    private final Map<String, Generalization> results = new ConcurrentHashMap<>();

    /**
     * All that a search learns from the facts and from the other actions.
     *
     * @param equations the arithmetic that the prover has laws about
     * @param testedObjects the size of the tests, which only a cycle of rules can need; 0 if there is none
     * @param closedByFacts the fluents on cycles of rules that are on or after a ground cycle too
     */
    private record Circumstances(
            List<Expression.NumberComparison> equations, int testedObjects, Set<String> closedByFacts) {}

    /**
     * Does no work until a result is asked for.
     *
     * @param onGroundCycle whether a fluent has an atom on or after a cycle of ground rules, given the description's
     *     own facts
     */
    public ProvingGeneralizer(Description description, Predicate<String> onGroundCycle) {
        this(description, onGroundCycle, Reuse.NONE);
    }

    /** The same, but it derives no operator that is kept from an earlier text. */
    public ProvingGeneralizer(Description description, Predicate<String> onGroundCycle, Reuse reuse) {
        this.reuse = reuse;
        circumstances = Suppliers.memoize(this::findCircumstances);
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
                            action,
                            this,
                            () -> reuse.generalization(action, circumstances, () -> search(action, cancellation)))));
        }
        return results.get(action.name());
    }

    private Generalization search(Symbol action, Cancellation cancellation) {
        return new OperatorSearch(theory.get(), graph.get(), action, cancellation).run(idleCycles.get(), onGroundCycle);
    }

    private Circumstances findCircumstances() {
        List<Set<SignedFluent>> cycles = graph.get().cycles();
        return new Circumstances(
                theory.get().equations(),
                cycles.isEmpty() ? 0 : new TestSizes(theory.get()).most(),
                cycles.stream()
                        .flatMap(Set::stream)
                        .map(SignedFluent::name)
                        .distinct()
                        .filter(onGroundCycle)
                        .collect(Collectors.toSet()));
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
