package org.ccp.compiler.discover;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Atoms of which at most one is true for each <em>key</em>, which is a tuple of objects. For example, the key {@code p}
 * has the atoms {@code at(p, *)} and {@code in(p, *)}.
 *
 * @param members one for each fluent, in the order of their names
 * @param limit if present, the group is claimed only for keys that meet it
 */
record AtomGroup(List<GroupMember> members, Optional<KeyLimit> limit) {
    /** A fluent with the positions of the key. At most one position is left over, and any object may stand there. */
    record GroupMember(Symbol fluent, List<Integer> keyPositions) {
        OptionalInt counted() {
            return IntStream.range(0, fluent.arity())
                    .filter(position -> !keyPositions.contains(position))
                    .findFirst();
        }

        <T> List<T> key(List<T> arguments) {
            return keyPositions.stream().map(arguments::get).toList();
        }

        String keyType(int index) {
            return fluent.parameters().get(keyPositions.get(index)).type();
        }
    }

    /** One object of the key belongs to the type. */
    record KeyLimit(int index, String type) {}

    /** Makes the group in the one form that equal groups share. */
    static AtomGroup of(List<GroupMember> members, Optional<KeyLimit> limit) {
        List<GroupMember> sorted = members.stream()
                .sorted(Comparator.comparing(member -> member.fluent().name()))
                .toList();
        List<Integer> first = sorted.get(0).keyPositions();
        List<Integer> order = first.stream().sorted().map(first::indexOf).toList();
        return new AtomGroup(
                sorted.stream()
                        .map(member -> new GroupMember(
                                member.fluent(),
                                order.stream().map(member.keyPositions()::get).toList()))
                        .toList(),
                limit.map(old -> new KeyLimit(order.indexOf(old.index()), old.type())));
    }

    int keyLength() {
        return members.get(0).keyPositions().size();
    }

    Optional<GroupMember> memberFor(Atom atom) {
        return members.stream()
                .filter(member -> member.fluent().name().equals(atom.symbol()))
                .findFirst();
    }

    /** The key of an action's atom. Empty if the atom cannot be in the group. */
    Optional<List<Term>> keyOf(Atom atom, ActionSketch action) {
        return memberFor(atom).map(member -> member.key(atom.arguments())).filter(key -> limit.map(
                        only -> action.range(key.get(only.index()))
                                .overlaps(action.sorts().types().get(only.type())))
                .orElse(true));
    }

    /** Whether it says anything: a single atom for each key is no claim. */
    boolean excludesSomething() {
        return members.size() > 1 || members.get(0).counted().isPresent();
    }

    /**
     * Whether it looks like an accident of a small problem. With one satellite, at most one instrument is on and at most
     * one satellite has power, but with two that is no longer so.
     */
    boolean isSuspect() {
        return keyLength() == 0
                && members.stream()
                                .filter(member -> member.counted().isPresent())
                                .count()
                        > 1;
    }

    boolean holdsIn(StartingState start) {
        Set<List<String>> seen = new HashSet<>();
        return keysIn(start).allMatch(seen::add);
    }

    /** Whether every key that fits the member has a true atom. */
    boolean isFullIn(StartingState start, GroupMember member) {
        List<Set<String>> types = IntStream.range(0, keyLength())
                .mapToObj(index -> start.objects(member.keyType(index)))
                .toList();
        long filled = keysIn(start)
                .filter(key -> IntStream.range(0, key.size())
                        .allMatch(index -> types.get(index).contains(key.get(index))))
                .count();
        return filled == types.stream().mapToDouble(Set::size).reduce(1, (one, other) -> one * other);
    }

    private Stream<List<String>> keysIn(StartingState start) {
        return members.stream()
                .flatMap(member -> start.atoms(member.fluent().name()).stream().map(member::key))
                .filter(key -> limit.map(only -> start.objects(only.type()).contains(key.get(only.index())))
                        .orElse(true));
    }
}
