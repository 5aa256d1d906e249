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
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/** One action at many sizes of its description, each of them ground once. It serves one thread. */
final class Worlds {
    private static final int ATOMS_PER_STEP = 25;

    private final Description description;
    private final Atom head;
    private final Sizes sizes;
    private final Cancellation cancellation;
    private final Map<List<Integer>, Semantics> open = new HashMap<>();
    private final Map<Semantics, List<Situation>> situations = new HashMap<>();
    private long steps;

    /** The head is the action with the variables that its clauses are to use. */
    Worlds(Description description, Atom head, Cancellation cancellation) {
        this.head = head;
        this.description = description;
        this.sizes = new Sizes(description);
        long weight = weightOfPoll(description);
        // Every solver call polls the cancellation, so counting polls bounds the work alike on every machine.
        this.cancellation = () -> {
            steps += weight;
            Limit.GENERALIZING_STEPS.check(steps, Span.NONE);
            return cancellation.isRequested();
        };
    }

    /** The work between two polls grows with the longest formula of the domain. */
    private static long weightOfPoll(Description description) {
        long atoms = description.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Problem || statement instanceof Statement.Facts))
                .flatMap(statement -> statement.expressions().stream())
                .mapToLong(formula -> Expressions.atoms(formula).count())
                .max()
                .orElse(0);
        return 1 + atoms / ATOMS_PER_STEP;
    }

    Sizes sizes() {
        return sizes;
    }

    IntUnaryOperator enough() {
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

    List<Situation> situations(IntUnaryOperator count) {
        return situations.computeIfAbsent(open(count), world -> {
            List<Situation> found = new ArrayList<>();
            Situation.forEach(world, head, cancellation, found::add);
            return found;
        });
    }

    Synthesis synthesis(Goal goal, boolean coherent) {
        Set<String> reserved = new HashSet<>();
        description.types().forEach(type -> reserved.addAll(type.objects()));
        return new Synthesis(goal, sizes.namedFor(head.symbol()), reserved, coherent);
    }
}
