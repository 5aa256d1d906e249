package org.ccp.dsl.importing;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.testing.Product;

/**
 * A random PDDL task, and its meaning by PDDL's own definitions. Each formula is made as a text and as a function at once,
 * so the meaning owes nothing to the import's reader.
 */
final class RandomPddl {
    private static final List<String> VARIABLES = List.of("?x", "?y", "?k", "?1", "?o1", "?not", "?v-1");
    private static final Map<String, Integer> ARITIES =
            ImmutableMap.of("kind", 1, "sort", 1, "link", 2, "flag", 0, "red", 1, "on", 2, "reach", 1);
    private static final List<String> FLUENTS = List.of("flag", "red", "on", "on");
    private static final List<String> BASIC = List.of("kind", "sort", "link", "flag", "red", "on");
    private static final String DERIVED = "reach";

    final String domain;
    final String problem;
    final Set<String> initial = new TreeSet<>();

    private final Random random;
    /** The objects of each type, by the way in which a list names it. */
    private final Map<String, List<String>> types = new LinkedHashMap<>();

    private final List<RandomAction> actions = new ArrayList<>();
    private final List<RandomAction> rules = new ArrayList<>();
    private final Map<String, Integer> tolls = new TreeMap<>();
    private final PddlTest goal;

    private record PddlTest(String text, BiPredicate<Set<String>, Map<String, String>> holds) {}

    /** Gives the literals that it brings about, as "+atom" and "-atom". */
    private record PddlChange(String text, BiFunction<Set<String>, Map<String, String>, Stream<String>> literals) {}

    private record RandomAction(
            String name, Map<String, String> parameters, PddlTest condition, PddlChange effect, int cost) {}

    /** What an action instance leads to, and costs. */
    record PddlSuccessor(Set<String> state, long cost) {}

    RandomPddl(long seed) {
        random = new Random(seed * 7919);
        boolean typed = seed % 2 == 0;
        types.put("", List.of("k", "o1", "o2", "o3"));
        if (typed) {
            types.putAll(ImmutableMap.of(
                    " - a", List.of("k", "o1"),
                    " - b", List.of("o2"),
                    " - c", List.of("k", "o1", "o2"),
                    " - none", List.of(),
                    " - (either b d)", List.of("o2", "o3")));
        }
        StringBuilder text = new StringBuilder("(define (domain random)\n")
                .append(typed ? "(:types a b - c none d) (:constants k - a)" : "(:constants k)")
                .append("\n(:functions (toll ?x) (total-cost) - number) (:predicates");
        ARITIES.forEach((name, arity) -> text.append(" (" + name + " " + declare(variables(arity)) + ")"));
        text.append(")\n");
        IntStream.range(0, 2).forEach(index -> text.append(newRule(index > 0)));
        IntStream.range(0, 3).forEach(index -> text.append(newAction("act" + index)));
        domain = text.append(")").toString();
        for (String name : BASIC) {
            Product.of(Collections.nCopies(ARITIES.get(name), types.get(""))).stream()
                    .filter(objects -> random.nextInt(3) > 0)
                    .forEach(objects -> initial.add(atom(name, objects)));
        }
        types.get("").stream()
                .filter(object -> random.nextInt(5) > 0)
                .forEach(object -> tolls.put(object, random.nextInt(9)));
        goal = test(Map.of(), 2, true);
        problem = "(define (problem p) (:domain random) (:objects " + (typed ? "o1 - a o2 - b o3 - d" : "o1 o2 o3")
                + ")\n(:init " + String.join(" ", initial)
                + tolls.keySet().stream()
                        .map(key -> " (= (toll " + key + ") " + tolls.get(key) + ")")
                        .collect(Collectors.joining())
                + ")\n(:goal " + goal.text + ") (:metric minimize (total-cost)))";
    }

    static String atom(String name, List<String> terms) {
        return Stream.concat(Stream.of(name), terms.stream()).collect(Collectors.joining(" ", "(", ")"));
    }

    private <T> T pick(Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    private Map<String, String> variables(int count) {
        Map<String, String> variables = new LinkedHashMap<>();
        while (variables.size() < count) {
            variables.put(pick(VARIABLES), pick(types.keySet()));
        }
        return variables;
    }

    private String declare(Map<String, String> variables) {
        String root = types.size() > 1 ? " - object" : "";
        return variables.keySet().stream()
                .map(name -> name + (variables.get(name).isEmpty() ? root : variables.get(name)))
                .collect(Collectors.joining(" "));
    }

    private static Map<String, String> with(Map<String, String> outer, Map<String, String> inner) {
        Map<String, String> both = new TreeMap<>(outer);
        both.putAll(inner);
        return both;
    }

    private Stream<Map<String, String>> bindings(Map<String, String> variables, Map<String, String> outer) {
        return Product.of(variables.values().stream().map(types::get).toList()).stream()
                .map(objects -> {
                    Map<String, String> values = new HashMap<>(outer);
                    Streams.forEachPair(variables.keySet().stream(), objects.stream(), values::put);
                    return values;
                });
    }

    private List<String> terms(Map<String, String> scope, int count) {
        return Stream.generate(() -> scope.isEmpty() || random.nextInt(9) == 0 ? "k" : pick(scope.keySet()))
                .limit(count)
                .toList();
    }

    private static List<String> ground(List<String> terms, Map<String, String> values) {
        return terms.stream().map(term -> values.getOrDefault(term, term)).toList();
    }

    private static PddlTest atomTest(String name, List<String> terms) {
        return new PddlTest(atom(name, terms), (state, values) -> state.contains(atom(name, ground(terms, values))));
    }

    private static PddlTest and(PddlTest one, PddlTest other) {
        return new PddlTest("(and " + one.text + " " + other.text + ")", one.holds.and(other.holds));
    }

    private PddlTest test(Map<String, String> scope, int depth, boolean withDerived) {
        int kind = random.nextInt(depth == 0 ? 4 : 11);
        if (kind < 3) {
            String name = pick(withDerived ? ARITIES.keySet() : BASIC);
            return atomTest(name, terms(scope, ARITIES.get(name)));
        }
        if (kind == 3) {
            List<String> terms = terms(scope, 2);
            return new PddlTest(
                    "(not " + atom("=", terms) + ")",
                    (state, values) -> Set.copyOf(ground(terms, values)).size() == 2);
        }
        if (kind < 6) {
            Map<String, String> bound = variables(1 + random.nextInt(2));
            PddlTest body = test(with(scope, bound), depth - 1, withDerived);
            return quantified(kind == 4, bound, body);
        }
        PddlTest one = test(scope, depth - 1, withDerived);
        PddlTest other = test(scope, depth - 1, withDerived);
        return switch (kind) {
            case 6 -> new PddlTest("(not " + one.text + ")", one.holds.negate());
            case 7 -> new PddlTest("(or " + one.text + " " + other.text + ")", one.holds.or(other.holds));
            case 8 -> new PddlTest(
                    "(imply " + one.text + " " + other.text + ")",
                    one.holds.negate().or(other.holds));
            default -> and(one, other);
        };
    }

    /** Half of the quantifiers restrict their first variable by a predicate that may act as a type. */
    private PddlTest quantified(boolean universal, Map<String, String> bound, PddlTest plain) {
        PddlTest guard = atomTest("kind", List.of(bound.keySet().iterator().next()));
        PddlTest guarded = universal
                ? new PddlTest(
                        "(imply " + guard.text + " " + plain.text + ")",
                        guard.holds.negate().or(plain.holds))
                : and(guard, plain);
        PddlTest body = random.nextBoolean() ? plain : guarded;
        return new PddlTest(
                (universal ? "(forall (" : "(exists (") + declare(bound) + ") " + body.text + ")",
                (state, values) -> universal
                        != bindings(bound, values).anyMatch(inner -> universal != body.holds.test(state, inner)));
    }

    private PddlChange change(Map<String, String> scope, int depth) {
        int kind = random.nextInt(depth == 0 ? 1 : 4);
        if (kind == 0) {
            String name = pick(FLUENTS);
            List<String> terms = terms(scope, ARITIES.get(name));
            boolean adds = random.nextBoolean();
            return new PddlChange(
                    adds ? atom(name, terms) : "(not " + atom(name, terms) + ")",
                    (state, values) -> Stream.of((adds ? "+" : "-") + atom(name, ground(terms, values))));
        }
        if (kind == 1) {
            Map<String, String> bound = variables(1);
            PddlChange body = change(with(scope, bound), depth - 1);
            return new PddlChange(
                    "(forall (" + declare(bound) + ") " + body.text + ")",
                    (state, values) -> bindings(bound, values).flatMap(inner -> body.literals.apply(state, inner)));
        }
        if (kind == 2) {
            PddlTest condition = test(scope, 1, true);
            PddlChange body = change(scope, depth - 1);
            return new PddlChange(
                    "(when " + condition.text + " " + body.text + ")",
                    (state, values) ->
                            condition.holds.test(state, values) ? body.literals.apply(state, values) : Stream.empty());
        }
        return both(change(scope, depth - 1), change(scope, depth - 1));
    }

    private static PddlChange both(PddlChange one, PddlChange other) {
        return new PddlChange(
                "(and " + one.text + " " + other.text + ")",
                (state, values) ->
                        Stream.concat(one.literals.apply(state, values), other.literals.apply(state, values)));
    }

    private String newRule(boolean mayRecurse) {
        Map<String, String> head = variables(1);
        PddlTest body = test(head, 1, false);
        if (mayRecurse && random.nextBoolean()) {
            String own = head.keySet().iterator().next();
            body = quantified(
                    false, Map.of("?z", ""), and(atomTest("on", List.of(own, "?z")), atomTest(DERIVED, List.of("?z"))));
        }
        rules.add(new RandomAction(DERIVED, head, body, null, 0));
        return "(:derived (" + DERIVED + " " + declare(head) + ") " + body.text + ")\n";
    }

    /** A cost of -1 stands for the toll of the first parameter. */
    private String newAction(String name) {
        Map<String, String> parameters = variables(1 + random.nextInt(2));
        PddlTest condition = test(parameters, 1, true);
        for (String parameter : parameters.keySet()) {
            condition = random.nextBoolean()
                    ? and(atomTest(pick(List.of("kind", "sort")), List.of(parameter)), condition)
                    : condition;
        }
        PddlChange effect = both(change(parameters, 2), both(change(parameters, 2), change(parameters, 1)));
        int cost = random.nextInt(4) - 1;
        actions.add(new RandomAction(name, parameters, condition, effect, cost));
        String amount = cost < 0 ? "(toll " + parameters.keySet().iterator().next() + ")" : Integer.toString(cost);
        return "(:action " + name + " :parameters (" + declare(parameters) + ")\n :precondition " + condition.text
                + "\n :effect (and " + effect.text + (cost == 0 ? "" : " (increase (total-cost) " + amount + ")")
                + "))\n";
    }

    /** The state with its derived atoms. */
    Set<String> closed(Set<String> state) {
        Set<String> all = new TreeSet<>(state);
        for (int size = -1; size < all.size(); ) {
            size = all.size();
            for (RandomAction rule : rules) {
                bindings(rule.parameters, Map.of())
                        .filter(values -> rule.condition.holds.test(all, values))
                        .forEach(values -> all.add(atom(DERIVED, List.copyOf(values.values()))));
            }
        }
        return all;
    }

    boolean isGoal(Set<String> state) {
        return goal.holds.test(closed(state), Map.of());
    }

    /** The instances that apply in a state, written as atoms. */
    Map<String, PddlSuccessor> successors(Set<String> state) {
        Set<String> before = closed(state);
        Map<String, PddlSuccessor> successors = new TreeMap<>();
        for (RandomAction action : actions) {
            bindings(action.parameters, Map.of()).forEach(values -> {
                List<String> objects = ground(List.copyOf(action.parameters.keySet()), values);
                int cost = action.cost < 0 ? tolls.getOrDefault(objects.get(0), -1) : action.cost;
                if (cost >= 0 && action.condition.holds.test(before, values)) {
                    List<String> literals =
                            action.effect.literals.apply(before, values).toList();
                    Set<String> after = new TreeSet<>(state);
                    literals.stream()
                            .filter(literal -> literal.startsWith("-"))
                            .forEach(literal -> after.remove(literal.substring(1)));
                    literals.stream()
                            .filter(literal -> literal.startsWith("+"))
                            .forEach(literal -> after.add(literal.substring(1)));
                    successors.put(atom(action.name, objects), new PddlSuccessor(after, cost));
                }
            });
        }
        return successors;
    }
}
