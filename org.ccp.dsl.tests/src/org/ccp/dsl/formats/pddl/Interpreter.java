package org.ccp.dsl.formats.pddl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Applies a domain's actions as PDDL defines it. A state is a set of atoms and of assignments to functions, each a list
 * of words.
 */
record Interpreter(StrictDomain domain, Map<String, String> objects, Set<List<String>> beingProved) {
    static final List<String> TOTAL_COST = List.of("total-cost");

    Interpreter(StrictDomain domain, Map<String, String> objects) {
        this(domain, objects, new HashSet<>());
    }

    static List<String> assignment(List<String> function, long value) {
        return List.of("=", String.join(" ", function), Long.toString(value));
    }

    static Optional<Long> valueOf(List<String> function, Set<List<String>> state) {
        return state.stream()
                .filter(entry -> entry.get(0).equals("=") && entry.get(1).equals(String.join(" ", function)))
                .map(entry -> Long.valueOf(entry.get(2)))
                .findAny();
    }

    /** A derived atom holds if it has a proof that does not need the atom itself. */
    boolean holds(List<String> atom, Set<List<String>> state) {
        StrictDomain.Action definition = domain.derived.get(atom.get(0));
        if (definition == null) {
            return state.contains(atom);
        }
        if (!beingProved.add(atom)) {
            return false;
        }
        boolean holds =
                applying(definition, atom.subList(1, atom.size()), state).isPresent();
        beingProved.remove(atom);
        return holds;
    }

    /** The values of the parameters, if they have the right types and the condition holds. */
    private Optional<Map<String, String>> applying(
            StrictDomain.Action action, List<String> arguments, Set<List<String>> state) {
        PddlForm.require(arguments.size() == action.parameters().size(), "wrong number of arguments: " + arguments);
        Map<String, String> values = new HashMap<>();
        action.parameters().keySet().forEach(parameter -> values.put(parameter, arguments.get(values.size())));
        boolean typed = values.keySet().stream()
                .allMatch(key -> domain.isA(
                        objects.get(values.get(key)), action.parameters().get(key)));
        return typed && holds(action.precondition(), values, state) ? Optional.of(values) : Optional.empty();
    }

    /** Empty if there is no such action, an argument has the wrong type, the precondition fails or the cost has no value. */
    Optional<Set<List<String>>> apply(String name, List<String> arguments, Set<List<String>> state) {
        StrictDomain.Action action = domain.actions.get(name);
        Map<String, String> values =
                action == null ? null : applying(action, arguments, state).orElse(null);
        if (values == null) {
            return Optional.empty();
        }
        Set<List<String>> added = new HashSet<>();
        Set<List<String>> next = new HashSet<>(state);
        fire(action.effect(), values, state, added::add, next::remove);
        next.addAll(added);
        if (!domain.functions.isEmpty()) {
            PddlForm amount = action.effect().at(action.effect().rest().size()).at(2);
            Optional<Long> cost = amount.word() == null
                    ? valueOf(ground(amount, values), state)
                    : Optional.of(Long.valueOf(amount.word()));
            if (cost.isEmpty()) {
                return Optional.empty();
            }
            long before = valueOf(TOTAL_COST, state).orElseThrow();
            next.remove(assignment(TOTAL_COST, before));
            next.add(assignment(TOTAL_COST, before + cost.get()));
        }
        return Optional.of(next);
    }

    private void fire(
            PddlForm effect,
            Map<String, String> values,
            Set<List<String>> state,
            Consumer<List<String>> add,
            Consumer<List<String>> delete) {
        switch (effect.head()) {
            case "and" -> effect.rest().forEach(part -> fire(part, values, state, add, delete));
            case "forall" -> bindings(effect.at(1), values)
                    .forEach(inner -> fire(effect.at(2), inner, state, add, delete));
            case "when" -> {
                if (holds(effect.at(1), values, state)) {
                    fire(effect.at(2), values, state, add, delete);
                }
            }
            case "increase" -> {}
            case "not" -> delete.accept(ground(effect.at(1), values));
            default -> add.accept(ground(effect, values));
        }
    }

    boolean holds(PddlForm form, Map<String, String> values, Set<List<String>> state) {
        return switch (form.head()) {
            case "and" -> form.rest().stream().allMatch(part -> holds(part, values, state));
            case "or" -> form.rest().stream().anyMatch(part -> holds(part, values, state));
            case "not" -> !holds(form.at(1), values, state);
            case "forall" -> bindings(form.at(1), values).allMatch(inner -> holds(form.at(2), inner, state));
            case "exists" -> bindings(form.at(1), values).anyMatch(inner -> holds(form.at(2), inner, state));
            case "=" -> ground(form, values).stream().distinct().count() == 2;
            default -> holds(ground(form, values), state);
        };
    }

    private Stream<Map<String, String>> bindings(PddlForm variables, Map<String, String> outer) {
        Stream<Map<String, String>> all = Stream.of(outer);
        for (var variable : PddlForm.typedList(variables.items()).entrySet()) {
            all = all.flatMap(values -> objects.keySet().stream()
                    .filter(object -> domain.isA(objects.get(object), variable.getValue()))
                    .map(object -> {
                        Map<String, String> inner = new HashMap<>(values);
                        inner.put(variable.getKey(), object);
                        return inner;
                    }));
        }
        return all;
    }

    private static List<String> ground(PddlForm atom, Map<String, String> values) {
        return atom.items().stream()
                .map(item -> values.getOrDefault(item.word(), item.word()))
                .toList();
    }
}
