package org.ccp.compiler.discover;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.discover.AtomGroup.GroupMember;
import org.ccp.compiler.firstorder.SortSet;
import org.ccp.compiler.firstorder.Sorts;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;

/** Writes what a group claims as the statements that a person would use. */
record GroupStatements(AtomGroup group, Sorts sorts) {
    /** The rule that a member has one true atom for each key. Empty if it has only one atom anyway. */
    Optional<FoundRule> functional(GroupMember member) {
        if (member.counted().isEmpty()) {
            return Optional.empty();
        }
        Atom atom = member.fluent().pattern();
        Atom other = beside(atom, member, member);
        Term value = atom.arguments().get(member.counted().getAsInt());
        List<Expression> condition = new ArrayList<>(limit(atom, member, member));
        boolean unlimited = condition.isEmpty();
        condition.add(atom);
        condition.add(new Expression.Not(new Expression.Equal(
                value, other.arguments().get(member.counted().getAsInt()))));
        return Optional.of(new FoundRule(
                FoundRule.causes(condition, other, false).rule(),
                Optional.of(value).filter(any -> unlimited)));
    }

    /** The rule that an atom of one member ends that of another. Empty if no key fits both. */
    Optional<FoundRule> exclusion(GroupMember cause, GroupMember ended) {
        if (!meet(cause, ended)) {
            return Optional.empty();
        }
        Atom atom = cause.fluent().pattern();
        List<Expression> condition = new ArrayList<>(limit(atom, cause, ended));
        condition.add(atom);
        return Optional.of(FoundRule.causes(condition, beside(atom, cause, ended), false));
    }

    /** The definition that a member is true just when no other is. Empty unless the group is about all its atoms. */
    Optional<Statement.Definition> definition(GroupMember member) {
        Atom head = member.fluent().pattern();
        List<Expression> others = group.members().stream()
                .filter(other -> other != member && meet(member, other))
                .map(other -> Expressions.not(some(head, member, other)))
                .toList();
        return member.counted().isEmpty()
                        && member.fluent().inequalities().isEmpty()
                        && limit(head, member, member).isEmpty()
                        && !others.isEmpty()
                ? Optional.of(new Statement.Definition(head, Expressions.and(others), Span.NONE))
                : Optional.empty();
    }

    /** That the other member has a true atom for the key of the head. A definition must guard against illegal atoms. */
    private Expression some(Atom head, GroupMember member, GroupMember other) {
        Atom atom = beside(head, member, other);
        List<Expression> parts = new ArrayList<>();
        for (int index = 0; index < group.keyLength(); index++) {
            if (!range(other, index).containsAll(range(member, index))) {
                parts.add(new Expression.TypeTest(
                        other.keyType(index), other.key(atom.arguments()).get(index)));
            }
        }
        Map<String, Term> values = new HashMap<>();
        other.fluent()
                .parameters()
                .forEach(parameter ->
                        values.put(parameter.name(), atom.arguments().get(values.size())));
        other.fluent()
                .inequalities()
                .forEach(pair -> parts.add(new Expression.Not(new Expression.Equal(
                        pair.left().substitute(values), pair.right().substitute(values)))));
        parts.add(atom);
        if (other.counted().isEmpty()) {
            return Expressions.and(parts);
        }
        int counted = other.counted().getAsInt();
        return new Expression.Quantified(
                false,
                atom.arguments().get(counted).text(),
                other.fluent().parameters().get(counted).type(),
                Expressions.and(parts));
    }

    /** The atom of the other member that has the same key, and a new variable in its remaining position. */
    private static Atom beside(Atom atom, GroupMember member, GroupMember other) {
        List<Term> key = member.key(atom.arguments());
        List<Term> arguments = new ArrayList<>();
        for (Symbol.Parameter parameter : other.fluent().parameters()) {
            int index = other.keyPositions().indexOf(arguments.size());
            // Two unrelated variables read better as y and t than as y and y2.
            boolean misleads = member.fluent().parameters().stream()
                    .anyMatch(own ->
                            own.name().equals(parameter.name()) && !own.type().equals(parameter.type()));
            String initial = parameter
                    .type()
                    .substring(0, parameter.type().offsetByCodePoints(0, 1))
                    .toLowerCase(Locale.ROOT);
            String name = misleads && Character.isLetter(initial.codePointAt(0)) ? initial : parameter.name();
            arguments.add(index < 0 ? unused(name, atom.arguments()) : key.get(index));
        }
        return new Atom(other.fluent().name(), arguments);
    }

    static Term unused(String wished, Collection<Term> taken) {
        return Stream.concat(
                        Stream.of(wished),
                        IntStream.iterate(2, number -> number + 1)
                                .mapToObj(number -> wished.replaceFirst("\\d+$", "") + number))
                .map(Term.Variable::new)
                .filter(variable -> !taken.contains(variable))
                .findFirst()
                .orElseThrow();
    }

    /** The test for the group's limit, unless every key that fits both members meets it. */
    private List<Expression> limit(Atom atom, GroupMember member, GroupMember other) {
        return group
                .limit()
                .filter(only -> !sorts.types()
                        .get(only.type())
                        .containsAll(range(member, only.index()).intersection(range(other, only.index()))))
                .<Expression>map(only -> new Expression.TypeTest(
                        only.type(), member.key(atom.arguments()).get(only.index())))
                .stream()
                .toList();
    }

    private boolean meet(GroupMember one, GroupMember other) {
        return IntStream.range(0, group.keyLength()).allMatch(index -> range(one, index)
                .intersection(range(other, index))
                .overlaps(group.limit()
                        .filter(only -> only.index() == index)
                        .map(only -> sorts.types().get(only.type()))
                        .orElse(sorts.all())));
    }

    private SortSet range(GroupMember member, int index) {
        return sorts.types().get(member.keyType(index));
    }
}
