package org.ccp.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.scoping.Declarations;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Kind;

/**
 * Finds the places that name an entity in all files: in those that its file includes, and in those that include one of
 * these. Two analyses speak of the same entity if they share a place that names it.
 */
public final class References {
    private final Optional<Path> start;
    private final Map<Optional<Path>, String> texts = new HashMap<>();
    private final Map<Optional<Path>, Set<Span>> places = new HashMap<>();
    private final List<Reading> readings = new ArrayList<>();
    private final List<Path> unreadable = new ArrayList<>();

    /** The entity as the analysis of one file has it. */
    record Reading(Analysis analysis, Entity entity) {}

    public References(Analysis analysis, Entity entity, Neighbourhood near, Cancellation cancellation) {
        start = identity(analysis.sources().own());
        add(new Reading(analysis, entity));
        if (start.isPresent() && (entity instanceof Entity.OfDeclaration || entity instanceof Entity.OfObject)) {
            searchIncluders(entity, near, cancellation);
        }
    }

    private void searchIncluders(Entity entity, Neighbourhood near, Cancellation cancellation) {
        List<Path> own = readings.get(0).analysis().sources().files().stream()
                .flatMap(file -> identity(file).stream())
                .toList();
        NearbyFiles nearby = new NearbyFiles(own, near, cancellation);
        unreadable.addAll(nearby.unreadable());
        Set<Path> tried = new HashSet<>(Set.of(start.orElseThrow()));
        List<Reading> undecided = new ArrayList<>();
        // A file that joins may bring in new places, which may in turn link further files.
        do {
            for (Path file : nearby.reaching(
                    places.keySet().stream().flatMap(Optional::stream).toList())) {
                if (tried.add(file)) {
                    nearby.textOf(file)
                            .or(() -> Optional.ofNullable(texts.get(Optional.of(file))))
                            .map(text -> Analyzer.standalone()
                                    .link(text, new TextOrigin(Optional.of(file), near.open()), cancellation))
                            .flatMap(other -> namesake(entity, other))
                            .ifPresent(undecided::add);
                }
            }
        } while (undecided.removeIf(this::addIfLinked));
    }

    private static Optional<Reading> namesake(Entity entity, Analysis other) {
        Optional<Entity> found = entity instanceof Entity.OfDeclaration own
                ? other.resolver()
                        .declarations()
                        .find(own.name(), Kind.of(own.declaration()) == Kind.ACTION)
                        .filter(declaration -> Declarations.shareNameSpace(declaration, own.declaration()))
                        .map(Entity.OfDeclaration::new)
                : other.resolver()
                        .types()
                        .listing(entity.name())
                        .map(listing -> new Entity.OfObject(entity.name(), listing));
        return found.map(same -> new Reading(other, same));
    }

    private boolean addIfLinked(Reading reading) {
        boolean linked = byFile(reading).entrySet().stream().anyMatch(file -> file.getValue().stream()
                .anyMatch(places.getOrDefault(identity(file.getKey()), Set.of())::contains));
        if (linked) {
            add(reading);
        }
        return linked;
    }

    private void add(Reading reading) {
        readings.add(reading);
        byFile(reading).forEach((file, spans) -> {
            texts.putIfAbsent(identity(file), file.text());
            places.computeIfAbsent(identity(file), key -> new TreeSet<>(Comparator.comparingInt(Span::offset)))
                    .addAll(spans);
        });
    }

    private static Map<SourceFile, List<Span>> byFile(Reading reading) {
        Map<SourceFile, List<Span>> spans = new IdentityHashMap<>();
        for (Span span : Occurrences.of(reading.analysis(), reading.entity())) {
            SourceFile file = reading.analysis().sources().fileOf(span);
            spans.computeIfAbsent(file, key -> new ArrayList<>()).add(file.local(span));
        }
        return spans;
    }

    private static Optional<Path> identity(SourceFile file) {
        return file.path().map(TextOrigin::identity);
    }

    /** In the order of their paths, so that it is the same wherever the search began. */
    public List<FileUses> files() {
        return places.entrySet().stream()
                .sorted(Comparator.comparing(
                        file -> file.getKey().map(Path::toString).orElse("")))
                .map(file -> new FileUses(
                        file.getKey(),
                        texts.get(file.getKey()),
                        List.copyOf(file.getValue()),
                        file.getKey().equals(start)))
                .toList();
    }

    public int count() {
        return places.values().stream().mapToInt(Set::size).sum();
    }

    /** The first is that of the file where the search began. */
    List<Reading> readings() {
        return readings;
    }

    /** The files nearby that could not be searched. */
    List<Path> unreadable() {
        return unreadable;
    }
}
