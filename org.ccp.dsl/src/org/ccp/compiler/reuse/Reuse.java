package org.ccp.compiler.reuse;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Witness;

/**
 * One compilation's way to the kept results about its actions. Work that ends in an exception keeps nothing. No caller
 * waits for another, so two may do the same work. Thread-safe.
 */
public final class Reuse {
    /** Finds nothing and keeps nothing. */
    public static final Reuse NONE = new Reuse(Map.of(), Map.of(), Set.of());

    private final Map<String, Shelf> ground;
    private final Map<String, Shelf> general;
    private final Set<Shortcut> shortcuts;

    Reuse(Map<String, Shelf> ground, Map<String, Shelf> general, Set<Shortcut> shortcuts) {
        this.ground = ground;
        this.general = general;
        this.shortcuts = Set.copyOf(shortcuts);
    }

    /** The same for a compilation with these shortcuts. They may change how a condition is written. */
    public Reuse with(Set<Shortcut> chosen) {
        return chosen.contains(Shortcut.KEPT_RESULTS) ? new Reuse(ground, general, chosen) : NONE;
    }

    /** The kept result of this kind about the action's instances. */
    public <T> Optional<T> find(Symbol action, Class<T> kind) {
        return shelf(ground, action)
                .flatMap(shelf -> shelf.find(kind, shortcuts))
                .map(kind::cast);
    }

    /** Keeps a result about the action's instances. It must never change, and must hold no symbol or statement. */
    public <T> void keep(Symbol action, Class<T> kind, T result) {
        shelf(ground, action).ifPresent(shelf -> shelf.keep(kind, shortcuts, result));
    }

    /** Does the work only if no result is found, and then keeps its result. */
    public <T> T get(Symbol action, Class<T> kind, Supplier<T> work) {
        return find(action, kind).orElseGet(() -> {
            T result = work.get();
            keep(action, kind, result);
            return result;
        });
    }

    /** The witness of one of the compilation's own findings. An action has at most one of each kind. */
    public Witness witness(Finding.OfAction finding, Supplier<Witness> work) {
        return shelf(ground, finding.action())
                .map(shelf -> placed(
                        shelf,
                        finding.getClass(),
                        shortcuts,
                        work,
                        (relocation, kept) -> relocation.witness((Witness) kept)))
                .orElseGet(work);
    }

    /** @param circumstances gives whatever else the result depends on, as a value that has no places */
    public Generalization generalization(Symbol action, Supplier<?> circumstances, Supplier<Generalization> work) {
        return shelf(general, action)
                .map(shelf -> placed(
                        shelf,
                        Generalization.class,
                        circumstances.get(),
                        work,
                        (relocation, kept) -> relocation.generalization((Generalization) kept, action)))
                .orElseGet(work);
    }

    private static <T> T placed(
            Shelf shelf, Class<?> kind, Object question, Supplier<T> work, BiFunction<Relocation, Object, T> move) {
        return shelf.find(kind, question)
                .map(kept -> move.apply(shelf.toPlaces(), kept))
                .orElseGet(() -> {
                    T result = work.get();
                    shelf.keep(kind, question, move.apply(shelf.toStandIns(), result));
                    return result;
                });
    }

    private static Optional<Shelf> shelf(Map<String, Shelf> shelves, Symbol action) {
        return Optional.ofNullable(shelves.get(action.name()));
    }
}
