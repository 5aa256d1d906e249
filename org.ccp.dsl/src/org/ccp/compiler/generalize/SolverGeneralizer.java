package org.ccp.compiler.generalize;

import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalizer;

/** Generalises actions on demand, and keeps the results. */
public final class SolverGeneralizer implements Generalizer {
    private final Description description;
    private final Map<Integer, Semantics> enlarged = new ConcurrentHashMap<>();
    private final Map<String, Generalization> results = new ConcurrentHashMap<>();

    public SolverGeneralizer(Semantics semantics) {
        description = semantics.description();
        enlarged.put(0, semantics);
    }

    @Override
    public DomainClass domainClass() {
        return Classifier.classify(description);
    }

    @Override
    public Generalization generalize(Symbol action, Cancellation cancellation) {
        return remembered(results, action.name(), () -> Workers.call(() -> search(action, cancellation)));
    }

    private Generalization search(Symbol action, Cancellation cancellation) {
        try {
            return new OperatorSearch(description, action, more -> enlarged(more, cancellation), cancellation)
                    .run(domainClass().theorem().isPresent());
        } catch (LimitException tooHard) {
            return new Generalization.NoOperator(action, "deriving and checking one would take too long");
        }
    }

    private Semantics enlarged(int more, Cancellation cancellation) {
        return remembered(
                enlarged,
                more,
                () -> new Semantics(
                        new Sizes(description).enlarged(more), EnumSet.allOf(Shortcut.class), cancellation));
    }

    /** Not computeIfAbsent: a second caller would wait for the first, deaf to its own cancellation. */
    private static <K, V> V remembered(Map<K, V> memory, K key, Supplier<V> work) {
        if (!memory.containsKey(key)) {
            memory.putIfAbsent(key, work.get());
        }
        return memory.get(key);
    }
}
