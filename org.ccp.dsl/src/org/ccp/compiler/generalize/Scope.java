package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.compiler.objects.ObjectSet;
import org.ccp.compiler.objects.Universe;

/**
 * The objects of a ground formula that have a name in a formula with variables: the constants, and those that a
 * variable stands for. All others are <em>strangers</em>. Immutable.
 *
 * @param reserved names that no variable may have
 */
record Scope(Semantics world, ObjectSet constants, Set<String> reserved, List<Binding> bindings) {
    record Binding(Parameter variable, int object) {
        Term term() {
            return new Term.Variable(variable.name());
        }
    }

    Scope with(Parameter variable, int object) {
        List<Binding> more = new ArrayList<>(bindings);
        more.add(new Binding(variable, object));
        return new Scope(world, constants, reserved, more);
    }

    /** With a new variable for a stranger, of the smallest type that has it. */
    Scope withVariableFor(int stranger, String wishedName) {
        String type = world.description().types().stream()
                .map(Type::name)
                .filter(name -> universe().type(name).contains(stranger))
                .min(Comparator.comparingInt(name -> universe().type(name).size()))
                .orElseThrow();
        boolean capitals = Character.isUpperCase(wishedName.codePointAt(0));
        String name = Stream.of(
                        Stream.of(wishedName),
                        (capitals ? Stream.of("Y", "Z", "W", "V", "U") : Stream.of("y", "z", "w", "v", "u")),
                        Stream.iterate(1, number -> number + 1).map(number -> wishedName + number))
                .reduce(Stream::concat)
                .orElseThrow()
                .filter(this::isFree)
                .findFirst()
                .orElseThrow();
        return with(new Parameter(name, type), stranger);
    }

    private boolean isFree(String name) {
        return !reserved.contains(name)
                && bindings.stream()
                        .noneMatch(binding -> binding.variable().name().equals(name));
    }

    /** The first variable that stands for the object, or else the object itself if it is a constant. */
    Optional<Term> term(int object) {
        return bindings.stream()
                .filter(binding -> binding.object() == object)
                .map(Binding::term)
                .findFirst()
                .or(() -> constants.contains(object) ? Optional.of(universe().constant(object)) : Optional.empty());
    }

    /** The strangers that belong to just the same types as this one. */
    List<Integer> strangersLike(int stranger) {
        return universe().everything().stream()
                .filter(object -> term(object).isEmpty()
                        && universe().types().stream()
                                .allMatch(type -> type.contains(object) == type.contains(stranger)))
                .boxed()
                .toList();
    }

    /** All that sets a variable's object apart from other values, given the variables before it. */
    List<Expression> pattern(int index) {
        Binding own = bindings.get(index);
        Scope earlier = new Scope(world, constants, reserved, bindings.subList(0, index));
        Optional<Term> same = earlier.term(own.object());
        if (same.isPresent()) {
            return List.of(new Expression.Equal(
                    same.get() instanceof Term.Constant ? own.term() : same.get(),
                    same.get() instanceof Term.Constant ? same.get() : own.term()));
        }
        ObjectSet range = universe().type(own.variable().type());
        List<Expression> pattern = new ArrayList<>();
        for (Type type : world.description().types()) {
            ObjectSet members = universe().type(type.name());
            int common = members.intersection(range).size();
            if (common > 0 && common < range.size()) {
                Expression test = new Expression.TypeTest(type.name(), own.term());
                // The simplifier drops from the front, and a positive test reads better than a negative one.
                pattern.add(
                        members.contains(own.object()) ? pattern.size() : 0,
                        members.contains(own.object()) ? test : Expressions.not(test));
            }
        }
        constants.intersection(range).stream()
                .forEach(constant ->
                        pattern.add(0, unequal(own.term(), universe().constant(constant))));
        for (Binding other : earlier.bindings) {
            if (range.contains(other.object()) && earlier.term(other.object()).equals(Optional.of(other.term()))) {
                pattern.add(unequal(other.term(), own.term()));
            }
        }
        return pattern;
    }

    private static Expression unequal(Term left, Term right) {
        return Expressions.not(new Expression.Equal(left, right));
    }

    private Universe universe() {
        return world.vocabulary().universe();
    }
}
