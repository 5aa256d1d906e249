package org.ccp.compiler.discover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.ActionSketch.SketchedChange;
import org.ccp.compiler.discover.AtomGroup.GroupMember;
import org.ccp.compiler.discover.Omission.OmissionClue;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Looks at each atom that an action requires and leaves alone, and asks whether the rest of the domain expects a delete. */
final class OmissionSearch {
    private final Description description;
    private final List<ActionSketch> actions;
    private final List<StartingState> starts;
    private final Cancellation cancellation;
    private final GroupSearch present;
    private final List<AtomGroup> holding;

    OmissionSearch(
            Description description,
            List<ActionSketch> actions,
            List<StartingState> starts,
            Cancellation cancellation) {
        this.description = description;
        this.actions = actions;
        this.starts = starts;
        this.cancellation = cancellation;
        present = new GroupSearch(description, actions, starts, true);
        holding = present.from(description.symbols(Symbol.Category.PRIMITIVE), cancellation);
    }

    /** The weaker clues are judged with the deletes of the strong ones in place, so that one slip gives one warning. */
    List<Omission> all() {
        List<Omission> strong = find(this::bothTrue);
        List<ActionSketch> mended = new ArrayList<>(actions);
        for (Omission omission : strong) {
            mended.replaceAll(action ->
                    action.operator().head().equals(omission.action()) ? action.deleting(omission.atom()) : action);
        }
        OmissionSearch rest = strong.isEmpty() ? this : new OmissionSearch(description, mended, starts, cancellation);
        return Stream.concat(strong.stream(), rest.find(rest::weakClue).stream())
                .toList();
    }

    private List<Omission> find(BiFunction<ActionSketch, Atom, Optional<OmissionClue>> clues) {
        List<Omission> found = new ArrayList<>();
        for (ActionSketch action : actions) {
            for (Atom atom : action.required()) {
                if (description.symbol(atom.symbol()).kind() == Symbol.Category.PRIMITIVE
                        && !Expressions.isArithmetic(atom)
                        && action.changes().stream().noneMatch(change -> mayBe(change, atom))) {
                    clues.apply(action, atom)
                            .ifPresent(clue ->
                                    found.add(new Omission(action.operator().head(), atom, guard(action, atom), clue)));
                }
            }
        }
        return found;
    }

    private Optional<OmissionClue> weakClue(ActionSketch action, Atom atom) {
        return isConserved(action, atom)
                ? Optional.empty()
                : restored(action, atom).or(() -> usedUp(action, atom));
    }

    private static boolean mayBe(SketchedChange change, Atom atom) {
        List<Term> terms = change.atom().arguments();
        return change.atom().symbol().equals(atom.symbol())
                && IntStream.range(0, terms.size())
                        .allMatch(index -> change.isOpen(terms.get(index))
                                || terms.get(index).equals(atom.arguments().get(index)));
    }

    private static Expression guard(ActionSketch action, Atom atom) {
        return Expressions.and(action.adds().stream()
                .filter(add -> add.variables().isEmpty()
                        && match(add.atom(), action, atom, action, Map.of()).isPresent())
                .map(add -> Expressions.or(IntStream.range(0, atom.arguments().size())
                        .filter(index -> !atom.arguments()
                                .get(index)
                                .equals(add.atom().arguments().get(index)))
                        .mapToObj(index -> new Expression.Not(new Expression.Equal(
                                atom.arguments().get(index),
                                add.atom().arguments().get(index))))
                        .toList()))
                .toList());
    }

    /** With the delete added on trial, a group holds that did not before, and that is no mere extension of one that did. */
    private Optional<OmissionClue> bothTrue(ActionSketch action, Atom atom) {
        ActionSketch mended = action.deleting(atom);
        GroupSearch trial = new GroupSearch(
                description,
                actions.stream().map(other -> other == action ? mended : other).toList(),
                starts,
                true);
        List<Symbol> added = action.adds().stream()
                .map(add -> description.symbol(add.atom().symbol()))
                .distinct()
                .toList();
        for (AtomGroup group : trial.from(added, cancellation)) {
            Optional<Set<Term>> key = group.keyOf(atom, action).map(Set::copyOf);
            if (key.isEmpty()
                    || holding.stream()
                            .anyMatch(old ->
                                    old.keyOf(atom, action).map(Set::copyOf).equals(key)
                                            && group.members().containsAll(old.members()))) {
                continue;
            }
            for (SketchedChange add : action.adds()) {
                if (present.deletesFor(add, action, group).isEmpty()
                        && !trial.deletesFor(add, mended, group).isEmpty()) {
                    return Optional.of(
                            new Omission.BothTrue(add.atom(), rule(group, add.atom(), atom, action.sorts())));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<FoundRule> rule(AtomGroup group, Atom added, Atom kept, Sorts sorts) {
        GroupStatements statements = new GroupStatements(group, sorts);
        GroupMember cause = group.memberFor(added).orElseThrow();
        GroupMember ended = group.memberFor(kept).orElseThrow();
        return cause == ended ? statements.functional(cause) : statements.exclusion(cause, ended);
    }

    /** Whether the atom is in a group that no action empties. Deleting it here would leave a thing nowhere. */
    private boolean isConserved(ActionSketch action, Atom atom) {
        return holding.stream()
                .filter(group -> group.keyOf(atom, action).isPresent())
                .anyMatch(group -> actions.stream().allMatch(other -> other.deletes().stream()
                        .filter(delete -> group.keyOf(delete.atom(), other).isPresent())
                        .allMatch(delete -> other.adds().stream().anyMatch(add -> present.deletesFor(add, other, group)
                                .contains(delete)))));
    }

    /** Another action uses up something that this one adds, and gives the atom back for it. */
    private Optional<OmissionClue> restored(ActionSketch action, Atom atom) {
        for (ActionSketch other : actions) {
            Map<Term, Term> values = new HashMap<>();
            boolean undoes = false;
            for (SketchedChange add : action.adds()) {
                for (Atom used : other.required()) {
                    if (add.isPlain() && other.usesUp(used)) {
                        Optional<Map<Term, Term>> more = match(used, other, add.atom(), action, values);
                        more.ifPresent(values::putAll);
                        undoes |= more.isPresent() && !other.addedFluents().contains(used.symbol());
                    }
                }
            }
            if (other != action
                    && undoes
                    && other.adds().stream()
                            .anyMatch(back -> back.isPlain()
                                    && match(back.atom(), other, atom, action, values)
                                            .isPresent())) {
                return Optional.of(
                        new Omission.Restored(other.operator().action().name()));
            }
        }
        return Optional.empty();
    }

    /** The actions that add the same fluents as this one, or some more or fewer, all delete such an atom if they require one. */
    private Optional<OmissionClue> usedUp(ActionSketch action, Atom atom) {
        Set<String> own = action.addedFluents();
        Optional<OmissionClue> clue = Optional.empty();
        for (ActionSketch other : actions) {
            Set<String> theirs = other.addedFluents();
            for (Atom like : other.required()) {
                if (other != action
                        && (own.containsAll(theirs) || theirs.containsAll(own))
                        && match(like, other, atom, action, Map.of()).isPresent()) {
                    if (!other.usesUp(like) || theirs.contains(atom.symbol())) {
                        return Optional.empty();
                    }
                    clue = Optional.of(
                            new Omission.UsedUp(other.operator().action().name()));
                }
            }
        }
        return clue;
    }

    /** Extends the values for the terms of one action so that its atom becomes that of another action. */
    private static Optional<Map<Term, Term>> match(
            Atom pattern, ActionSketch source, Atom atom, ActionSketch target, Map<Term, Term> known) {
        Map<Term, Term> values = new HashMap<>(known);
        boolean fits = pattern.symbol().equals(atom.symbol())
                && IntStream.range(0, atom.arguments().size()).allMatch(index -> {
                    Term from = pattern.arguments().get(index);
                    Term to = atom.arguments().get(index);
                    return source.range(from).overlaps(target.range(to))
                            && values.computeIfAbsent(from, key -> to).equals(to);
                });
        return Optional.of(values).filter(any -> fits);
    }
}
