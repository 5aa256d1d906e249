package org.ccp.compiler.discover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.ActionSketch.SketchedChange;
import org.ccp.compiler.discover.AtomGroup.GroupMember;
import org.ccp.compiler.discover.AtomGroup.KeyLimit;
import org.ccp.compiler.firstorder.SortSet;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/**
 * Finds the groups that the actions seem to keep: each add to a group comes with a delete from it. It starts from single
 * fluents. Where an add has no such delete, it tries each of the action's deletes as a further member, and tries to
 * limit the group to a type that the add is not about.
 */
final class GroupSearch {
    private static final int MOST_TRIALS = 4000;
    private static final int MOST_MEMBERS = 6;

    private final Description description;
    private final List<ActionSketch> actions;
    private final List<StartingState> starts;
    private final boolean strict;
    private final Set<AtomGroup> seen = new HashSet<>();
    private final Deque<AtomGroup> waiting = new ArrayDeque<>();

    /** @param strict whether a plain delete counts only if the action requires its atom */
    GroupSearch(Description description, List<ActionSketch> actions, List<StartingState> starts, boolean strict) {
        this.description = description;
        this.actions = actions;
        this.starts = starts;
        this.strict = strict;
    }

    /** The groups that grow from the fluents, and that hold in every starting state. Smaller ones come first. */
    List<AtomGroup> from(List<Symbol> fluents, Cancellation cancellation) {
        for (Symbol fluent : fluents) {
            for (int counted = -1; counted < fluent.arity(); counted++) {
                int left = counted;
                offer(
                        List.of(new GroupMember(
                                fluent,
                                IntStream.range(0, fluent.arity())
                                        .filter(position -> position != left)
                                        .boxed()
                                        .toList())),
                        Optional.empty());
            }
        }
        List<AtomGroup> found = new ArrayList<>();
        for (int trial = 0; trial < MOST_TRIALS && !waiting.isEmpty(); trial++) {
            cancellation.check();
            AtomGroup group = waiting.remove();
            if (actions.stream().allMatch(action -> keeps(action, group))
                    && group.excludesSomething()
                    && starts.stream().allMatch(group::holdsIn)) {
                found.add(group);
            }
        }
        return found;
    }

    private void offer(List<GroupMember> members, Optional<KeyLimit> limit) {
        AtomGroup group = AtomGroup.of(members, limit);
        if (members.size() <= MOST_MEMBERS && !group.isSuspect() && seen.add(group)) {
            waiting.add(group);
        }
    }

    /** If the action does not keep the group, this also offers the groups that it might keep. */
    private boolean keeps(ActionSketch action, AtomGroup group) {
        Set<List<Term>> filled = new HashSet<>();
        for (SketchedChange add : action.adds()) {
            Optional<List<Term>> key = group.keyOf(add.atom(), action);
            if (key.isEmpty()) {
                continue;
            }
            boolean twice = add.isPlain() && !filled.add(key.get());
            if (twice || deletesFor(add, action, group).isEmpty()) {
                offerLimits(group, key.get(), action);
                if (!twice) {
                    action.deletes().stream()
                            .filter(delete -> counts(delete, action))
                            .forEach(delete -> offerMember(group, masked(key.get(), add), delete));
                }
                return false;
            }
        }
        return true;
    }

    /** The deletes that make room in the group for an add to it. */
    List<SketchedChange> deletesFor(SketchedChange add, ActionSketch action, AtomGroup group) {
        Optional<List<Term>> key = group.keyOf(add.atom(), action).map(terms -> masked(terms, add));
        return action.deletes().stream()
                .filter(delete -> key.isPresent()
                        && counts(delete, action)
                        && group.keyOf(delete.atom(), action)
                                .map(terms -> masked(terms, delete))
                                .equals(key))
                .toList();
    }

    private boolean counts(SketchedChange delete, ActionSketch action) {
        return !strict || !delete.isPlain() || action.required().contains(delete.atom());
    }

    /** Effects name their own variables as they please, so all those count as one. */
    private static List<Term> masked(List<Term> terms, SketchedChange change) {
        return terms.stream()
                .map(term -> change.isOpen(term) ? new Term.Variable("") : term)
                .toList();
    }

    private void offerMember(AtomGroup group, List<Term> key, SketchedChange delete) {
        List<Term> arguments = masked(delete.atom().arguments(), delete);
        List<Integer> positions = key.stream().map(arguments::indexOf).toList();
        if (group.memberFor(delete.atom()).isEmpty()
                && !positions.contains(-1)
                && Set.copyOf(positions).size() == key.size()
                && arguments.size() <= key.size() + 1) {
            List<GroupMember> members = new ArrayList<>(group.members());
            members.add(new GroupMember(description.symbol(delete.atom().symbol()), positions));
            offer(members, group.limit());
        }
    }

    private void offerLimits(AtomGroup group, List<Term> key, ActionSketch action) {
        Map<String, SortSet> types = action.sorts().types();
        for (int index = 0; index < key.size() && group.limit().isEmpty(); index++) {
            int at = index;
            types.forEach((type, sorts) -> {
                if (!sorts.overlaps(action.range(key.get(at)))
                        && group.members().stream().allMatch(member -> types.get(member.keyType(at))
                                .overlaps(sorts))) {
                    offer(group.members(), Optional.of(new KeyLimit(at, type)));
                }
            });
        }
    }
}
