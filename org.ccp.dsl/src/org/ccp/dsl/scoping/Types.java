package org.ccp.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Inclusion;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.ObjectSet;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.TypePart;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** The objects of each type, with ranges and unions worked out. */
public final class Types {
    private final Declarations declarations;
    private final Map<TypeDeclaration, Set<String>> contents = new HashMap<>();
    private final Map<TypeDeclaration, Map<String, Member>> kept;
    private final Map<String, Member> listings = new LinkedHashMap<>();
    private final Set<TypeDeclaration> unfinished = new HashSet<>();
    private final Set<TypeDeclaration> uncertain = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();
    private long room = Limits.OBJECTS;
    private boolean pastLimit;

    /** The reasons why the objects of a part of a type cannot be worked out. */
    public enum UnresolvedPart {
        CYCLE,
        TOO_MANY_OBJECTS,
        TOO_DEEP,
        NUMBER_TOO_LONG
    }

    /** An obstacle, and the member or inclusion that runs into it. */
    public record Fault(UnresolvedPart obstacle, EObject part) {}

    /** @param kept the objects that a type has besides those that it lists, each with its listing in an included file */
    Types(List<SourceStatement> statements, Map<TypeDeclaration, Map<String, Member>> kept) {
        declarations = new Declarations(statements);
        this.kept = kept;
        for (SourceStatement statement : statements) {
            if (statement instanceof TypeDeclaration type) {
                expand(type);
            }
        }
    }

    /** The objects of the type, without repeats and in the order of the text. */
    public Set<String> objects(TypeDeclaration type) {
        return Collections.unmodifiableSet(contents.get(type));
    }

    /** Empty if there is no such type. */
    Set<String> objects(String type) {
        return declarations.find(type, false).orElse(null) instanceof TypeDeclaration found ? objects(found) : Set.of();
    }

    public Set<String> allObjects() {
        return Collections.unmodifiableSet(listings.keySet());
    }

    /** The first member or range that lists the object; empty if the name is no object. */
    public Optional<Member> listing(String name) {
        return Optional.ofNullable(listings.get(name));
    }

    /** Whether the type's objects are known for certain. A mistake in the text can leave them in doubt. */
    public boolean isCertain(TypeDeclaration type) {
        return !pastLimit && !uncertain.contains(type);
    }

    public List<Fault> faults() {
        return Collections.unmodifiableList(faults);
    }

    boolean isPastLimit() {
        return pastLimit;
    }

    private void expand(TypeDeclaration type) {
        if (contents.putIfAbsent(type, new LinkedHashSet<>()) != null) {
            return;
        }
        if (declarations.isRepeated(type)) {
            uncertain.add(type);
        }
        unfinished.add(type);
        for (TypePart part : type.getParts()) {
            if (part instanceof ObjectSet set) {
                set.getMembers().forEach(member -> list(member, contents.get(type)));
            } else if (!include((Inclusion) part, contents.get(type))) {
                uncertain.add(type);
            }
        }
        kept.getOrDefault(type, Map.of()).forEach((name, member) -> add(name, member, contents.get(type)));
        unfinished.remove(type);
    }

    /** Adds the objects of the included type, and says whether they are certain. */
    private boolean include(Inclusion inclusion, Set<String> objects) {
        // The reference leads to the analysed file's type, but these may be the types of an included file.
        if (!(declarations.find(Sources.name(inclusion.getType()), false).orElse(null)
                instanceof TypeDeclaration included)) {
            return false;
        }
        if (unfinished.contains(included)) {
            faults.add(new Fault(UnresolvedPart.CYCLE, inclusion));
            return false;
        }
        if (unfinished.size() > Limits.NESTING) {
            exceed(UnresolvedPart.TOO_DEEP, inclusion);
            return false;
        }
        expand(included);
        if (reserve(contents.get(included).size(), inclusion)) {
            objects.addAll(contents.get(included));
        }
        return isCertain(included);
    }

    private void list(Member member, Set<String> objects) {
        if (member.getLast() == null) {
            if (reserve(1, member)) {
                add(member.getName(), member, objects);
            }
        } else if (Math.max(member.getName().length(), member.getLast().length()) > Limits.RANGE_DIGITS) {
            exceed(UnresolvedPart.NUMBER_TOO_LONG, member);
        } else {
            listRange(member, objects);
        }
    }

    private void listRange(Member range, Set<String> objects) {
        long first = Long.parseLong(range.getName());
        long last = Long.parseLong(range.getLast());
        if (reserve(last - first + 1, range)) {
            for (long number = first; number <= last; number++) {
                add(Long.toString(number), range, objects);
            }
        }
    }

    private void add(String name, Member member, Set<String> objects) {
        objects.add(name);
        listings.putIfAbsent(name, member);
    }

    private boolean reserve(long count, EObject part) {
        if (count > room) {
            exceed(UnresolvedPart.TOO_MANY_OBJECTS, part);
            return false;
        }
        room -= count;
        return true;
    }

    private void exceed(UnresolvedPart obstacle, EObject part) {
        if (!pastLimit) {
            faults.add(new Fault(obstacle, part));
        }
        pastLimit = true;
    }
}
