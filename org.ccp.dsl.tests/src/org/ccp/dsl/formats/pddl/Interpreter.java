package org.ccp.dsl.formats.pddl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Applies a domain's actions as PDDL defines it. A state is a set of atoms, each a list of words. */
record Interpreter(StrictDomain domain, Map<String, String> objects) {
    /** Empty if there is no such action, an argument has the wrong type, or the precondition fails. */
    Optional<Set<List<String>>> apply(String name, List<String> arguments, Set<List<String>> state) {
        StrictDomain.Action action = domain.actions.get(name);
        if (action == null) {
            return Optional.empty();
        }
        PddlForm.require(arguments.size() == action.parameters().size(), "wrong number of parameters in " + name);
        Map<String, String> values = new HashMap<>();
        action.parameters().keySet().forEach(parameter -> values.put(parameter, arguments.get(values.size())));
        if (!values.keySet().stream()
                        .allMatch(key -> domain.isA(
                                objects.get(values.get(key)),
                                action.parameters().get(key)))
                || !holds(action.precondition(), values, state)) {
            return Optional.empty();
        }
        Set<List<String>> added = new HashSet<>();
        Set<List<String>> next = new HashSet<>(state);
        fire(action.effect(), values, state, added::add, next::remove);
        next.addAll(added);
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
            default -> state.contains(ground(form, values));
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
