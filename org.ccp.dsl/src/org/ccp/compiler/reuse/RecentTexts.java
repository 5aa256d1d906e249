package org.ccp.compiler.reuse;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The shelves of the last few descriptions. Those before the latest serve an undo, or the repair of an error that only
 * the solver finds. They are dropped if memory runs short.
 */
final class RecentTexts {
    private static final int MOST_EARLIER = 3;

    private final Deque<SoftReference<Edition>> earlier = new ArrayDeque<>();
    private Edition latest = new Edition(List.of(), Map.of());

    /** The shelves of one description, by the keys of its actions. */
    private record Edition(Object theory, Map<Object, Map<Class<?>, Shelf.KeptAnswer>> answers) {}

    /** A shelf for each action, by its name. Actions with the same dependencies share their answers. */
    synchronized Map<String, Shelf> open(Dependencies dependencies) {
        earlier.addFirst(new SoftReference<>(latest));
        List<Edition> alike = earlier.stream()
                .map(SoftReference::get)
                .filter(old ->
                        old != null && old.theory().equals(dependencies.theory().key()))
                .toList();
        Edition present = new Edition(dependencies.theory().key(), new HashMap<>());
        Map<String, Shelf> shelves = new HashMap<>();
        dependencies.actions().forEach((name, own) -> {
            Map<Class<?>, Shelf.KeptAnswer> answers = alike.stream()
                    .map(old -> old.answers().get(own.key()))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(ConcurrentHashMap::new);
            present.answers().put(own.key(), answers);
            shelves.put(name, new Shelf(answers, dependencies.theory(), own));
        });
        latest = present;
        // An edition that has nothing beyond the present one must not take the place of one that has.
        for (Edition old : alike) {
            if (present.answers().keySet().containsAll(old.answers().keySet())) {
                earlier.removeIf(reference -> reference.refersTo(old));
            }
        }
        while (earlier.size() > MOST_EARLIER) {
            earlier.removeLast();
        }
        return shelves;
    }
}
