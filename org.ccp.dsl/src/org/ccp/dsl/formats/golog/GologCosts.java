package org.ccp.dsl.formats.golog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.formats.common.CostTables;
import org.ccp.dsl.formats.golog.GologTheory.Clause;

/** The clauses that give quantities their values and actions their costs. */
record GologCosts(CostTables tables, Supplier<PrologClause> newClause) {
    List<Clause> values() {
        return tables.values().entrySet().stream()
                .map(entry -> new Clause(
                        newClause.get().valued(entry.getKey(), entry.getValue().toString()), List.of()))
                .toList();
    }

    /** The clause fails for an instance whose cost has no value. The theory must have costs. */
    Clause cost(Symbol action) {
        PrologClause clause = newClause.get();
        Statement.Cost cost = tables.of(action.pattern()).orElseThrow();
        List<String> goals = clause.signature(action, clause.declare(action.pattern()));
        List<String> summands = new ArrayList<>();
        for (Atom quantity : cost.quantities()) {
            String value = clause.part().declare("value");
            goals.add(clause.valued(quantity, value));
            summands.add(value);
        }
        if (cost.number() > 0 || summands.isEmpty()) {
            summands.add(Long.toString(cost.number()));
        }
        String total = summands.get(0);
        if (summands.size() > 1) {
            total = clause.part().declare("cost");
            goals.add(total + " is " + String.join(" + ", summands));
        }
        return new Clause(PrologNames.COST + "(" + clause.term(action.pattern()) + ", " + total + ")", goals);
    }

    /** The goals that succeed if the cost of the action, whose variables the clause knows, has a value. */
    List<String> hasValue(Atom action, PrologClause clause) {
        return tables.of(action).stream()
                .flatMap(cost -> cost.quantities().stream())
                .map(quantity -> clause.valued(quantity, "_"))
                .toList();
    }
}
