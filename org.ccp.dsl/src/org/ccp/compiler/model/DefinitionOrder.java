package org.ccp.compiler.model;

import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression.Atom;

/** The definitions of a description, in groups that use each other. A group comes after those that it needs. */
public final class DefinitionOrder {
    /** Each definition of a chain may double the length, so past this many parts a definition is not written out. */
    private static final int LONGEST_WRITTEN_OUT = 100_000;

    private final Map<String, Statement.Definition> definitions = new LinkedHashMap<>();
    private final List<DefinitionGroup> groups = new ArrayList<>();
    private final Set<String> derived = new HashSet<>();
    private final Map<String, Long> writtenOutSizes = new HashMap<>();

    /** The definitions of a recursive group together mean their least fixpoint. Any other group has just one. */
    public record DefinitionGroup(List<Statement.Definition> members, boolean recursive) {
        public boolean defines(String symbol) {
            return members.stream().anyMatch(member -> member.head().symbol().equals(symbol));
        }
    }

    public DefinitionOrder(Description description) {
        description
                .statements(Statement.Definition.class)
                .forEach(definition -> definitions.put(definition.head().symbol(), definition));
        MutableGraph<String> uses = StrongComponents.newGraph();
        definitions.keySet().forEach(uses::addNode);
        definitions.forEach((symbol, definition) -> Expressions.atoms(definition.body())
                .map(Atom::symbol)
                .filter(definitions::containsKey)
                .forEach(used -> uses.putEdge(used, symbol)));
        Set<String> fluents = description.symbols(Symbol.Category.COMPLEX).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
        for (Set<String> group : StrongComponents.of(uses)) {
            boolean recursive = StrongComponents.isCyclic(group, uses);
            groups.add(new DefinitionGroup(group.stream().map(definitions::get).toList(), recursive));
            String first = group.iterator().next();
            if (fluents.contains(first) && (recursive || !Collections.disjoint(uses.predecessors(first), derived))) {
                derived.addAll(group);
            } else if (!recursive) {
                long size = Expressions.walk(definitions.get(first).body())
                        .mapToLong(
                                part -> part instanceof Atom atom ? writtenOutSizes.getOrDefault(atom.symbol(), 1L) : 1)
                        .sum();
                writtenOutSizes.put(first, Math.min(size, LONGEST_WRITTEN_OUT));
            }
        }
    }

    public List<DefinitionGroup> groups() {
        return Collections.unmodifiableList(groups);
    }

    public Statement.Definition definition(String symbol) {
        return definitions.get(symbol);
    }

    public boolean hasDerived() {
        return !derived.isEmpty();
    }

    /** Whether the symbol is a complex fluent that is recursive, or that depends on one that is. */
    public boolean isDerived(String symbol) {
        return derived.contains(symbol);
    }

    /** The definitions of the derived fluents, in the order of the source. */
    public List<Statement.Definition> derived() {
        return definitions.values().stream()
                .filter(definition -> isDerived(definition.head().symbol()))
                .toList();
    }

    /** Whether the symbol has a definition that stays short enough when those that it uses are put in. */
    public boolean canWriteOut(String symbol) {
        return writtenOutSizes.getOrDefault(symbol, Long.MAX_VALUE) < LONGEST_WRITTEN_OUT;
    }

    /** The atoms by which a recursive group needs one of its own members to be false. It then has no least fixpoint. */
    public List<Atom> unstratifiedUses() {
        List<Atom> uses = new ArrayList<>();
        for (DefinitionGroup group : groups) {
            group.members().stream()
                    .flatMap(definition -> SignedAtoms.of(definition.body()))
                    .filter(use -> !use.positive() && group.defines(use.atom().symbol()))
                    .forEach(use -> uses.add(use.atom()));
        }
        return uses;
    }
}
