package org.ccp.dsl.formats.golog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.DefinitionOrder.DefinitionGroup;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.formats.golog.GologTheory.Clause;

/**
 * The clauses for complex fluents. Prolog could loop for ever on a recursive definition, so the true atoms of such a
 * group are collected round by round instead, until no more follow.
 */
final class GologDefinitions {
    // These names hold a space, so none of the domain's can clash with them.
    static final String FIXPOINT = "'least fixpoint'";
    static final String FOLLOWS = "'follows from'";

    private final Description description;
    private final PrologNames names;
    private final Supplier<PrologClause> newClause;
    private final Map<String, DefinitionGroup> recursiveGroups = new LinkedHashMap<>();

    GologDefinitions(Description description, PrologNames names, Supplier<PrologClause> newClause) {
        this.description = description;
        this.names = names;
        this.newClause = newClause;
        new DefinitionOrder(description)
                .groups().stream().filter(DefinitionGroup::recursive).forEach(group -> group.members()
                        .forEach(member -> recursiveGroups.put(member.head().symbol(), group)));
    }

    /** The clause by which a complex fluent holds in a situation. */
    Clause holding(Statement.Definition definition) {
        DefinitionGroup group = recursiveGroups.get(definition.head().symbol());
        PrologClause clause = group == null ? newClause.get() : within(group);
        List<String> arguments = new ArrayList<>(clause.declare(definition.head()));
        List<String> goals =
                clause.signature(description.symbol(definition.head().symbol()), arguments);
        if (group == null) {
            goals.addAll(clause.goals(definition.body()));
        } else {
            goals.add(0, FIXPOINT + "(" + key(group) + ", S, [], " + PrologClause.KNOWN + ")");
            goals.addAll(clause.goals(definition.head()));
        }
        arguments.add(group == null ? clause.situation(definition.body()) : "S");
        return new Clause(names.applied(definition.head().symbol(), arguments), goals);
    }

    /** For each recursive definition, the clause by which an atom follows from those that are known. */
    List<Clause> rounds() {
        return description.statements(Statement.Definition.class).stream()
                .filter(definition ->
                        recursiveGroups.containsKey(definition.head().symbol()))
                .map(this::round)
                .toList();
    }

    private Clause round(Statement.Definition definition) {
        DefinitionGroup group = recursiveGroups.get(definition.head().symbol());
        PrologClause clause = within(group);
        List<String> goals =
                clause.signature(description.symbol(definition.head().symbol()), clause.declare(definition.head()));
        goals.addAll(clause.goals(definition.body()));
        return new Clause(
                FOLLOWS + "("
                        + String.join(
                                ", ",
                                key(group),
                                PrologClause.KNOWN,
                                clause.situation(definition.body()),
                                clause.term(definition.head()))
                        + ")",
                goals);
    }

    private PrologClause within(DefinitionGroup group) {
        return newClause
                .get()
                .within(group.members().stream()
                        .map(member -> member.head().symbol())
                        .collect(Collectors.toSet()));
    }

    /** A group goes by the name of its first member. */
    private String key(DefinitionGroup group) {
        return names.applied(group.members().get(0).head().symbol(), List.of());
    }
}
