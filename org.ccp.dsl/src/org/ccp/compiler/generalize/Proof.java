package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;

/**
 * Applies Theorem 2 or 3: what follows about an instance in a simple description follows in every larger one, if it has
 * no quantifier and no complex fluent. So it is enough to check each pair of an instance and an atom where no other
 * anonymous object exists, and there are only finitely many such sizes.
 */
final class Proof {
    /** With more sizes than this, an operator is left as checked. */
    private static final int MOST_SIZES = 400;

    private Proof() {}

    /** Whether the effects on primitive fluents are right at every size. The description must be simple. */
    static boolean holds(
            Draft draft, Symbol action, Description description, Worlds worlds, Cancellation cancellation) {
        Set<String> primitive = names(description, Symbol.Kind.PRIMITIVE);
        Set<String> complex = names(description, Symbol.Kind.COMPLEX);
        boolean withinReach = draft.effects().stream()
                .filter(effect -> primitive.contains(effect.literal().atom().symbol()))
                .noneMatch(effect -> Classifier.hasQuantifier(effect.condition())
                        || Expressions.atoms(effect.condition()).anyMatch(atom -> complex.contains(atom.symbol())));
        int objects = action.arity()
                + description.symbols(Symbol.Kind.PRIMITIVE).stream()
                        .mapToInt(Symbol::arity)
                        .max()
                        .orElse(0);
        List<int[]> sizes = new ArrayList<>();
        addSizes(new int[worlds.sizes().sortCount()], 0, objects, action, worlds.sizes(), sizes);
        return withinReach
                && sizes.size() <= MOST_SIZES
                && sizes.stream()
                        .allMatch(counts -> draft.isRightIn(
                                worlds.open(sort -> counts[sort]),
                                goal -> primitive.contains(goal.fluent()),
                                cancellation));
    }

    private static void addSizes(int[] counts, int sort, int objectsLeft, Symbol action, Sizes of, List<int[]> sizes) {
        if (sort == counts.length) {
            sizes.add(counts.clone());
            return;
        }
        int most = Math.min(objectsLeft, of.mentioned(action, sort));
        for (int count = 0; count <= most && sizes.size() <= MOST_SIZES; count++) {
            counts[sort] = count;
            addSizes(counts, sort + 1, objectsLeft - count, action, of, sizes);
        }
    }

    private static Set<String> names(Description description, Symbol.Kind kind) {
        return description.symbols(kind).stream().map(Symbol::name).collect(Collectors.toSet());
    }
}
