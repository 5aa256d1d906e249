package org.ccp.dsl.formats.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Costs;

/** The cost of each action as an output language can write it. A table stands for each cost that it cannot. */
public final class CostTables {
    private final Description description;
    private final Map<String, Statement.Cost> costOfAction = new HashMap<>();
    private final List<CostTable> tables = new ArrayList<>();

    /** @param adds whether the language can add costs up. None of them can compute an argument. */
    public CostTables(Description description, boolean adds) {
        this.description = description;
        Set<String> takenNames = new HashSet<>();
        description.symbols().forEach(symbol -> takenNames.add(symbol.name()));
        description.types().forEach(type -> takenNames.add(type.name()));
        for (Statement.Cost cost : description.statements(Statement.Cost.class)) {
            boolean isSum = cost.quantities().size() + Long.signum(cost.number()) > 1;
            boolean needsTable = isSum && !adds || cost.quantities().stream().anyMatch(Expressions::isArithmetic);
            costOfAction.put(cost.action().symbol(), needsTable ? lookUp(cost, takenNames) : cost);
        }
    }

    private Statement.Cost lookUp(Statement.Cost cost, Set<String> takenNames) {
        Symbol action = description.action(cost.action().symbol());
        Set<String> used = Expressions.freeVariables(new Expression.And(List.copyOf(cost.quantities())));
        List<String> names = cost.action().parameters();
        List<Symbol.Parameter> parameters = IntStream.range(0, names.size())
                .mapToObj(index -> new Symbol.Parameter(
                        names.get(index), action.parameters().get(index).type()))
                .filter(parameter -> used.contains(parameter.name()))
                .toList();
        String name = NumberTables.unused(action.name() + "-cost", takenNames::add);
        Symbol symbol = new Symbol(Symbol.Category.QUANTITY, name, parameters, List.of(), Span.NONE);
        tables.add(new CostTable(symbol, cost));
        return new Statement.Cost(cost.action(), 0, List.of(symbol.pattern()), cost.span());
    }

    public List<CostTable> all() {
        return List.copyOf(tables);
    }

    /** The description with the tables declared. */
    public Description declared() {
        return new Description(
                description.types(),
                Stream.concat(description.symbols().stream(), tables.stream().map(CostTable::symbol))
                        .toList(),
                description.statements());
    }

    /** The cost of an action with these arguments. Empty if the description has no costs. */
    public Optional<Statement.Cost> of(Atom action) {
        return costOfAction.isEmpty()
                ? Optional.empty()
                : Optional.of(Optional.ofNullable(costOfAction.get(action.symbol()))
                        .map(cost -> cost.of(action))
                        .orElseGet(() -> Statement.Cost.unstated(action)));
    }

    /** The values of the description's quantities, and then those of the tables. */
    public Map<Atom, Long> values() {
        Map<Atom, Long> values = new LinkedHashMap<>();
        Costs costs = new Costs(description);
        description.symbols(Symbol.Category.QUANTITY).forEach(quantity -> values.putAll(costs.values(quantity.name())));
        tables.forEach(table -> values.putAll(table.values(description, costs)));
        return values;
    }
}
