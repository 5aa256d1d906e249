package org.ccp.dsl.scoping;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.eclipse.emf.ecore.EObject;

/** The types and symbols of a model, by name. Of two declarations with one name, the first counts. */
public final class Declarations {
    private final Map<String, Declaration> byName = new LinkedHashMap<>();
    private final Set<String> repeated = new HashSet<>();

    private Declarations(Model model) {
        for (SourceStatement statement : model.getStatements()) {
            if (statement instanceof Declaration declaration
                    && byName.putIfAbsent(declaration.getName(), declaration) != null) {
                repeated.add(declaration.getName());
            }
        }
    }

    public static Declarations of(EObject node) {
        return Attachment.of(node, Declarations.class, Declarations::new);
    }

    public Optional<Declaration> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** In the order of the text. */
    public Collection<Declaration> all() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** The names that may stand in a place. */
    public List<String> namesFor(Place place) {
        return all().stream()
                .filter(declaration -> place.allows(Kind.of(declaration)))
                .map(Declaration::getName)
                .toList();
    }

    public boolean isRepeated(String name) {
        return repeated.contains(name);
    }
}
