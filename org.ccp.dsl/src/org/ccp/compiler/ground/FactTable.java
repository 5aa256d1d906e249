package org.ccp.compiler.ground;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Tuple;
import org.ccp.compiler.objects.Universe;

/** The true atoms of the static relations that {@code Facts} fix. An atom of a quantity is true if it has a value. */
public final class FactTable {
    /** In a pattern, any object. */
    static final int ANY = -1;
    /** In a pattern, the place whose objects are asked for. */
    static final int WANTED = -2;

    private final Map<String, Relation> relations = new HashMap<>();

    FactTable(Description description, Universe universe) {
        for (Statement.Facts facts : description.statements(Statement.Facts.class)) {
            fix(facts.symbol(), facts.atoms(), universe);
        }
        for (Symbol quantity : description.symbols(Symbol.Category.QUANTITY)) {
            fix(quantity.name(), List.of(), universe);
        }
        for (Statement.Values values : description.statements(Statement.Values.class)) {
            fix(values.symbol(), values.values().keySet(), universe);
        }
    }

    /** Gives the relation new facts. Templates that were built before keep the old ones. */
    void fix(String symbol, Collection<Atom> atoms, Universe universe) {
        Relation relation = new Relation();
        for (Atom atom : atoms) {
            if (universe.allows(atom)) {
                relation.rows.add(new Tuple(universe.arguments(atom)));
            }
        }
        relations.put(symbol, relation);
    }

    public boolean fixes(String symbol) {
        return relations.containsKey(symbol);
    }

    Relation relation(String symbol) {
        return relations.get(symbol);
    }

    /** Splits the classes so that exchanging two members of one keeps every fact a fact. */
    ObjectClasses split(ObjectClasses classes) {
        Map<Integer, Set<List<Object>>> roles = new HashMap<>();
        relations.forEach((symbol, relation) -> {
            for (Tuple row : relation.rows) {
                for (int object : row.values()) {
                    int[] role = row.values().clone();
                    for (int index = 0; index < role.length; index++) {
                        role[index] = role[index] == object ? WANTED : role[index];
                    }
                    roles.computeIfAbsent(object, key -> new HashSet<>()).add(List.of(symbol, new Tuple(role)));
                }
            }
        });
        return roles.isEmpty() ? classes : classes.splitBy(object -> roles.getOrDefault(object, Set.of()));
    }

    /** The rows of one relation, indexed on demand. */
    static final class Relation {
        private final Set<Tuple> rows = new HashSet<>();
        private final Map<Tuple, Map<Tuple, ObjectNumbers>> indexes = new ConcurrentHashMap<>();

        boolean holds(int[] arguments) {
            return rows.contains(new Tuple(arguments));
        }

        /** The objects that the matching rows have in the pattern's one {@link #WANTED} place. */
        ObjectNumbers matches(int[] pattern) {
            int[] shape = new int[pattern.length];
            for (int index = 0; index < shape.length; index++) {
                shape[index] = Math.min(pattern[index], 0);
            }
            return indexes.computeIfAbsent(new Tuple(shape), this::index)
                    .getOrDefault(new Tuple(pattern), ObjectNumbers.EMPTY);
        }

        private Map<Tuple, ObjectNumbers> index(Tuple shape) {
            Map<Tuple, IntList> matches = new HashMap<>();
            for (Tuple row : rows) {
                int[] pattern = shape.values().clone();
                int wantedObject = ANY;
                for (int index = 0; index < pattern.length; index++) {
                    if (pattern[index] == WANTED) {
                        wantedObject = row.values()[index];
                    } else if (pattern[index] != ANY) {
                        pattern[index] = row.values()[index];
                    }
                }
                matches.computeIfAbsent(new Tuple(pattern), key -> new IntList())
                        .add(wantedObject);
            }
            Map<Tuple, ObjectNumbers> index = new HashMap<>();
            matches.forEach((pattern, objects) -> index.put(pattern, ObjectNumbers.of(objects.toArray())));
            return index;
        }
    }
}
