package org.ccp.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;

/** The reference for costs: it looks each summand up in the statements, word for word as the language is defined. */
public record LiteralCosts(Description description) {
    /** Empty if a quantity has no value. */
    public OptionalLong of(Atom instance) {
        return description.statements(Statement.Cost.class).stream()
                .filter(cost -> cost.action().symbol().equals(instance.symbol()))
                .findFirst()
                .map(cost -> of(cost, LiteralGrounder.matching(cost.action(), instance)))
                .orElse(OptionalLong.of(1));
    }

    public OptionalLong of(Statement.Cost cost, Map<String, Term> binding) {
        Map<Atom, Long> values = values();
        List<Atom> summands = cost.quantities().stream()
                .map(atom -> LiteralGrounder.ground(atom, binding))
                .toList();
        return values.keySet().containsAll(summands)
                ? OptionalLong.of(
                        cost.number() + summands.stream().mapToLong(values::get).sum())
                : OptionalLong.empty();
    }

    /** The listed atoms of all quantities, which must be legal. */
    public Map<Atom, Long> values() {
        Map<Atom, Long> values = new HashMap<>();
        description.statements(Statement.Values.class).forEach(listed -> values.putAll(listed.values()));
        return values;
    }
}
