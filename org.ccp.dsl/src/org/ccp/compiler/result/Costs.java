package org.ccp.compiler.result;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.Universe;

/** What the action instances of a description cost. Safe to read from any thread. */
public final class Costs {
    private final Map<String, Statement.Cost> costOfAction = new HashMap<>();
    private final Map<String, Map<Atom, Long>> valuesOfQuantity = new HashMap<>();

    public Costs(Description description) {
        description
                .statements(Statement.Cost.class)
                .forEach(cost -> costOfAction.put(cost.action().symbol(), cost));
        List<Statement.Values> lists = description.statements(Statement.Values.class);
        if (!lists.isEmpty()) {
            Universe universe = new Universe(description);
            for (Statement.Values list : lists) {
                Map<Atom, Long> legal = new LinkedHashMap<>(list.values());
                legal.keySet().removeIf(atom -> !universe.allows(atom));
                valuesOfQuantity.put(list.symbol(), Collections.unmodifiableMap(legal));
            }
        }
    }

    /** Whether some action has a {@code Cost}. If none has, no output mentions costs. */
    public boolean areGiven() {
        return !costOfAction.isEmpty();
    }

    /** The cost of a ground instance. Empty if it has no value; such an instance has no operator. */
    public OptionalLong of(Atom instance) {
        Statement.Cost written = costOfAction.get(instance.symbol());
        Statement.Cost cost = written != null && written.quantities().isEmpty() ? written : asWritten(instance);
        long sum = cost.number();
        for (Atom quantity : cost.quantities()) {
            Long value = values(quantity.symbol()).get(quantity);
            if (value == null) {
                return OptionalLong.empty();
            }
            sum += value;
        }
        return OptionalLong.of(sum);
    }

    /** The statement that gives the action its cost, with these arguments put for its variables. */
    public Statement.Cost asWritten(Atom action) {
        Statement.Cost written = costOfAction.get(action.symbol());
        return written == null ? Statement.Cost.unstated(action) : written.of(action);
    }

    /** The cost of a sequence of instances that can be done. */
    public long total(List<Atom> steps) {
        return steps.stream().mapToLong(step -> of(step).orElseThrow()).sum();
    }

    /** The atoms in the instance's cost that have no value. */
    public List<Atom> missingValues(Atom instance) {
        return asWritten(instance).quantities().stream()
                .filter(quantity -> !values(quantity.symbol()).containsKey(quantity))
                .distinct()
                .toList();
    }

    /** The legal atoms of a quantity that have values, in the order of the source. */
    public Map<Atom, Long> values(String quantity) {
        return valuesOfQuantity.getOrDefault(quantity, Map.of());
    }
}
