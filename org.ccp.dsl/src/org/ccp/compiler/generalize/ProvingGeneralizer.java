package org.ccp.compiler.generalize;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalizer;

/** Generalises actions on demand, and keeps the results. */
public final class ProvingGeneralizer implements Generalizer {
    private final Description description;
    private final Predicate<String> onGroundCycle;
    private final Supplier<LiftedTheory> theory;
    private final Supplier<RuleGraph> graph;
    private final Map<String, Generalization> results = new ConcurrentHashMap<>();

    /** @param onGroundCycle whether, with the description's own facts, an atom of a fluent follows a cycle of rules */
    public ProvingGeneralizer(Description description, Predicate<String> onGroundCycle) {
        this.description = description;
        this.onGroundCycle = onGroundCycle;
        theory = Suppliers.memoize(() -> new LiftedTheory(description));
        graph = Suppliers.memoize(() -> new RuleGraph(theory.get()));
    }

    @Override
    public DomainClass domainClass() {
        return Classifier.classify(description);
    }

    @Override
    public Generalization generalize(Symbol action, Cancellation cancellation) {
        // With computeIfAbsent, a second caller would wait for the first and not notice its own cancellation.
        if (!results.containsKey(action.name())) {
            results.putIfAbsent(action.name(), Workers.call(() -> new OperatorSearch(
                            theory.get(), graph.get(), action, cancellation)
                    .run(onGroundCycle)));
        }
        return results.get(action.name());
    }

    @Override
    public List<Generalization> generalizeAll(List<Symbol> actions, Cancellation cancellation) {
        return Workers.map(actions.size(), index -> generalize(actions.get(index), cancellation));
    }
}
