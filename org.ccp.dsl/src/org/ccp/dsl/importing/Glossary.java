package org.ccp.dsl.importing;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.dsl.diagnostics.Spelling;

/** What the PDDL names of a domain stand for. Each map is keyed by a PDDL name in lower case. */
final class Glossary {
    static final String ROOT = "object";
    static final String TOTAL_COST = "total-cost";
    /** Goes after the name of a type that a relation has too. */
    static final String TYPE_SUFFIX = "-type";

    final TypeHierarchy hierarchy;
    final Map<String, String> types = new LinkedHashMap<>();
    final Map<String, ReadRelation> predicates = new LinkedHashMap<>();
    final Map<String, ReadRelation> functions = new LinkedHashMap<>();
    /** The comments on the predicates that became types, by their {@code .ccp} names. */
    final Map<String, List<String>> typeRemarks = new HashMap<>();
    /** The objects that every problem has. */
    final ObjectTable constants = new ObjectTable();
    /** The {@code .ccp} names of the relations that follow from definitions. */
    final Set<String> defined = new HashSet<>();

    Glossary(TypeHierarchy hierarchy) {
        this.hierarchy = hierarchy;
        types.put(ROOT, hierarchy.root());
    }

    /** The predicates, and then the functions. */
    List<ReadRelation> relations() {
        return Stream.concat(predicates.values().stream(), functions.values().stream())
                .toList();
    }

    String type(Sexp name) {
        if (!types.containsKey(name.key())) {
            throw undeclared("type", name, types.keySet());
        }
        return types.get(name.key());
    }

    /** The types that an entry names; the root if it names none. */
    List<String> typesOf(TypedName entry) {
        return entry.types().isEmpty()
                ? List.of(hierarchy.root())
                : entry.types().stream().map(this::type).toList();
    }

    /** The type that a variable ranges over. */
    String range(TypedName variable) {
        return hierarchy.union(typesOf(variable));
    }

    static ImportException undeclared(String kind, Sexp name, Collection<String> known) {
        return name.fault("the " + kind + " " + name.quoted() + " is not declared" + suggestion(name.key(), known));
    }

    static String suggestion(String name, Collection<String> known) {
        return Spelling.nearest(name, known)
                .map(meant -> "; did you mean '" + meant + "'?")
                .orElse("");
    }
}
