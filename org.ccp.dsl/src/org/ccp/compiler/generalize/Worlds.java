package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;

/** One description at many sizes, each of them ground once. It serves one thread. */
final class Worlds {
    private final Description description;
    private final Sizes sizes;
    private final Cancellation cancellation;
    private final Map<List<Integer>, Semantics> open = new HashMap<>();

    Worlds(Description description, Cancellation cancellation) {
        this.description = description;
        this.sizes = new Sizes(description);
        this.cancellation = cancellation;
    }

    Sizes sizes() {
        return sizes;
    }

    IntUnaryOperator enoughFor(Atom head) {
        Symbol action = description.symbols().stream()
                .filter(symbol -> symbol.name().equals(head.symbol()))
                .findFirst()
                .orElseThrow();
        return sort -> sizes.enough(action, sort);
    }

    /** The world with so many anonymous objects of each sort, in which all statics are open. */
    Semantics open(IntUnaryOperator count) {
        return open.computeIfAbsent(
                IntStream.range(0, sizes.sortCount()).map(count).boxed().toList(),
                key -> new Semantics(sizes.open(count), EnumSet.allOf(Shortcut.class), cancellation));
    }

    List<Situation> situations(IntUnaryOperator count, Atom head) {
        List<Situation> situations = new ArrayList<>();
        Situation.forEach(open(count), head, cancellation, situations::add);
        return situations;
    }

    Synthesis synthesis(Goal goal, Atom head, boolean coherent) {
        Set<String> reserved = new HashSet<>();
        description.types().forEach(type -> reserved.addAll(type.objects()));
        return new Synthesis(goal, sizes.namedFor(head.symbol()), reserved, coherent);
    }
}
