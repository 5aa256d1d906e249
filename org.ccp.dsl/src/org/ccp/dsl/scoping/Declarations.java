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
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.eclipse.emf.ecore.EObject;

/**
 * The types and symbols of a model, by name. Actions have a name space of their own. Of two declarations with one name
 * in one name space, the first counts.
 */
public final class Declarations {
    private final Map<DeclaredName, Declaration> byName = new LinkedHashMap<>();
    private final Set<DeclaredName> repeated = new HashSet<>();

    private record DeclaredName(String name, boolean isAction) {
        static DeclaredName of(Declaration declaration) {
            return new DeclaredName(declaration.getName(), Kind.of(declaration) == Kind.ACTION);
        }
    }

    Declarations(List<SourceStatement> statements) {
        for (SourceStatement statement : statements) {
            if (statement instanceof Declaration declaration
                    && byName.putIfAbsent(DeclaredName.of(declaration), declaration) != null) {
                repeated.add(DeclaredName.of(declaration));
            }
        }
    }

    public static Declarations of(EObject node) {
        return Attachment.of(
                node,
                Declarations.class,
                model -> new Declarations(FileSet.of(model).statements()));
    }

    /** Whether the two declarations may not have the same name. */
    public static boolean shareNameSpace(Declaration one, Declaration other) {
        return DeclaredName.of(one).isAction() == DeclaredName.of(other).isAction();
    }

    /**
     * What the name stands for where an action is wanted, or where it is not. A name that only the other name space
     * has is found too, so that validation can say what it really is.
     */
    public Optional<Declaration> find(String name, boolean actionWanted) {
        return Optional.ofNullable(byName.get(new DeclaredName(name, actionWanted)))
                .or(() -> Optional.ofNullable(byName.get(new DeclaredName(name, !actionWanted))));
    }

    /** The declaration that counts for this one's name. */
    public Declaration first(Declaration declaration) {
        return byName.get(DeclaredName.of(declaration));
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

    public boolean isRepeated(Declaration declaration) {
        return repeated.contains(DeclaredName.of(declaration));
    }
}
