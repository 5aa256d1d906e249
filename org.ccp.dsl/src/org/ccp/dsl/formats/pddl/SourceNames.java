package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.formats.pddl.PddlNames.NameRole;
import org.ccp.dsl.formats.pddl.PddlNames.SourceName;

/** Maps PDDL names back to the names of the description, ignoring case. */
public final class SourceNames {
    private final Map<SourceName, String> originals = new HashMap<>();
    private final Map<String, Atom> groundActions = new HashMap<>();

    SourceNames(Map<SourceName, String> names, Map<Atom, String> instances) {
        names.forEach((source, name) -> originals.put(new SourceName(source.role(), folded(name)), source.name()));
        instances.forEach((instance, name) -> groundActions.put(folded(name), instance));
    }

    /**
     * The instance that an action's name and its arguments stand for; empty if a name is unknown. It is not checked
     * that the instance is legal.
     */
    public Optional<Atom> instance(List<String> words) {
        if (words.size() == 1 && groundActions.containsKey(folded(words.get(0)))) {
            return Optional.of(groundActions.get(folded(words.get(0))));
        }
        List<String> found = new ArrayList<>();
        for (String word : words) {
            found.add(originals.get(new SourceName(found.isEmpty() ? NameRole.ACTION : NameRole.OBJECT, folded(word))));
        }
        return found.contains(null)
                ? Optional.empty()
                : Optional.of(Atom.ground(found.get(0), found.subList(1, found.size())));
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
