package org.ccp.compiler.discover;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.ActionSketch.SketchedChange;
import org.ccp.compiler.discover.AtomGroup.GroupMember;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Lists what may hold in a domain, with the statements that a person would write first at the front. */
final class Conjectures {
    private static final int MOST = 200;

    private final ProvedDomain domain;
    private final List<ActionSketch> actions;
    private final List<StartingState> starts;
    private final Map<Proposition, Conjecture> found = new LinkedHashMap<>();

    private Conjectures(ProvedDomain domain, List<ActionSketch> actions, List<StartingState> starts) {
        this.domain = domain;
        this.actions = actions;
        this.starts = starts;
    }

    /** Each of them holds in all the starting states. */
    static List<Conjecture> of(
            ProvedDomain domain, List<ActionSketch> actions, List<StartingState> starts, Cancellation cancellation) {
        Conjectures all = new Conjectures(domain, actions, starts);
        List<AtomGroup> groups = new GroupSearch(domain.description(), actions, starts, false)
                .from(domain.description().symbols(Symbol.Category.PRIMITIVE), cancellation);
        for (boolean limited : List.of(false, true)) {
            List<AtomGroup> kind = groups.stream()
                    .filter(group -> group.limit().isPresent() == limited && all.isLikely(group, groups))
                    .toList();
            kind.forEach(all::addFunctional);
            kind.forEach(all::addExclusions);
        }
        groups.forEach(all::addDefinitions);
        actions.forEach(all::addConsequences);
        return all.found.values().stream().limit(MOST).toList();
    }

    /**
     * Moving a block keeps the number of clear places, but that number need not be one. With no problem to show that it
     * is, a fluent that marks the gaps of another group is not taken to have a single true atom.
     */
    private boolean isLikely(AtomGroup group, List<AtomGroup> all) {
        return !starts.isEmpty()
                || group.keyLength() > 0
                || group.members().size() > 1
                || all.stream()
                        .flatMap(other -> other.members().stream())
                        .noneMatch(member ->
                                member.fluent() == group.members().get(0).fluent()
                                        && member.counted().isEmpty());
    }

    private void add(Conjecture conjecture) {
        found.putIfAbsent(conjecture.violation(), conjecture);
    }

    private void addFunctional(AtomGroup group) {
        GroupStatements statements = new GroupStatements(group, domain.sorts());
        group.members()
                .forEach(member ->
                        statements.functional(member).ifPresent(rule -> add(Conjecture.of(List.of(rule), domain))));
    }

    private void addExclusions(AtomGroup group) {
        GroupStatements statements = new GroupStatements(group, domain.sorts());
        List<GroupMember> members = group.members();
        for (int index = 0; index < members.size(); index++) {
            GroupMember one = members.get(index);
            for (GroupMember other : members.subList(index + 1, members.size())) {
                statements
                        .exclusion(one, other)
                        .ifPresent(rule -> add(Conjecture.of(
                                List.of(rule, statements.exclusion(other, one).orElseThrow()), domain)));
            }
        }
    }

    /**
     * A fluent that is only ever used up need not be true at the start, so it is no candidate. Nor is one that is all that
     * some action adds: a person would state that effect, since it is what the action is for.
     */
    private void addDefinitions(AtomGroup group) {
        for (GroupMember member : group.members()) {
            if (changes(member.fluent(), true)
                    && changes(member.fluent(), false)
                    && actions.stream().noneMatch(action -> action.addedFluents()
                            .equals(Set.of(member.fluent().name())))) {
                new GroupStatements(group, domain.sorts())
                        .definition(member)
                        .filter(any -> starts.stream().allMatch(start -> group.isFullIn(start, member)))
                        .ifPresent(definition -> add(Conjecture.of(definition, domain)));
            }
        }
    }

    private boolean changes(Symbol fluent, boolean adds) {
        return actions.stream()
                .flatMap(action -> action.changes().stream())
                .anyMatch(change ->
                        change.adds() == adds && change.atom().symbol().equals(fluent.name()));
    }

    /** One add may follow from another, perhaps with a link between the two: a carried thing is where its carrier is. */
    private void addConsequences(ActionSketch action) {
        for (SketchedChange follower : action.adds()) {
            for (SketchedChange leader : action.adds()) {
                if (leader == follower || !leader.isPlain()) {
                    continue;
                }
                Set<String> missing = new HashSet<>(Expressions.freeVariables(follower.atom()));
                missing.removeAll(Expressions.freeVariables(leader.atom()));
                Stream<Atom> links = !follower.given().isEmpty()
                        ? follower.given().stream()
                        : missing.isEmpty()
                                ? Stream.of(leader.atom())
                                : action.required().stream()
                                        .filter(atom -> !action.usesUp(atom)
                                                && !atom.symbol()
                                                        .equals(follower.atom().symbol()));
                links.filter(link -> Expressions.freeVariables(link).containsAll(missing))
                        .forEach(link -> addConsequence(link, leader.atom(), follower.atom()));
            }
        }
    }

    private void addConsequence(Atom link, Atom leader, Atom follower) {
        boolean plain = Stream.of(link, leader, follower)
                .allMatch(atom -> !Expressions.isArithmetic(atom)
                        && domain.description().symbol(atom.symbol()).kind() == Symbol.Category.PRIMITIVE);
        if (plain && starts.stream().allMatch(start -> start.implies(link, leader, follower))) {
            Map<String, Term> names = new HashMap<>();
            for (Atom atom : List.of(link, leader)) {
                List<Symbol.Parameter> declared =
                        domain.description().symbol(atom.symbol()).parameters();
                for (int position = 0; position < declared.size(); position++) {
                    Term name = GroupStatements.unused(declared.get(position).name(), names.values());
                    atom.arguments().get(position).variables().forEach(variable -> names.putIfAbsent(variable, name));
                }
            }
            add(Conjecture.of(
                    List.of(FoundRule.causes(
                            List.of(Expressions.substitute(link, names), Expressions.substitute(leader, names)),
                            Expressions.substitute(follower, names),
                            true)),
                    domain));
        }
    }
}
