package org.ccp.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a seeded random domain whose types can be given any number of objects. It has two or three types, alternating
 * quantifiers, and rules of up to six variables. Most are acyclic: a rule reads only fluents declared before its own.
 */
public final class RandomTypedDomain {
    private static final List<String> VARIABLES = List.of("u", "v", "w", "x", "y", "z");

    private final Random random;
    private final List<String> baseTypes;
    private final List<String> types = new ArrayList<>();
    private final List<TypedSymbol> readable = new ArrayList<>();
    private final List<TypedSymbol> primitives = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private final boolean acyclic;
    private final boolean named;
    private int quantifiers;

    private record TypedSymbol(String name, List<String> types, boolean irreflexive) {
        Map<String, String> scope() {
            Map<String, String> scope = new LinkedHashMap<>();
            types.forEach(type -> scope.put(VARIABLES.get(scope.size()), type));
            return scope;
        }

        String head() {
            return RandomDomain.applied(name, List.copyOf(scope().keySet()));
        }
    }

    public RandomTypedDomain(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        baseTypes = List.of("a", "b", "c").subList(0, 2 + random.nextInt(2));
        types.addAll(baseTypes);
        if (chance(0.35)) {
            types.add("ab");
        }
        acyclic = chance(0.75);
        named = chance(0.25);
        if (chance(0.6)) {
            readable.add(declare("Static", "s"));
        }
        for (int count = 3 + random.nextInt(2); count > 0; count--) {
            addFluent();
        }
        for (int count = acyclic ? 0 : 1 + random.nextInt(2); count > 0; count--) {
            rule(pick(primitives));
        }
        for (int action = 0; action < 2; action++) {
            action("act" + action);
        }
    }

    public boolean isAcyclic() {
        return acyclic;
    }

    public int typeCount() {
        return baseTypes.size();
    }

    /** The domain with so many objects of each type, which must be at least one. */
    public String text(List<Integer> size) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < baseTypes.size(); index++) {
            String type = baseTypes.get(index);
            text.append(IntStream.rangeClosed(1, size.get(index))
                    .mapToObj(number -> type + number)
                    .collect(Collectors.joining(", ", "Domain(" + type + ", {", "}).\n")));
        }
        return text + (types.contains("ab") ? "Domain(ab, a + b).\n" : "") + body;
    }

    private void addFluent() {
        TypedSymbol fluent = declare("Fluent", "f" + primitives.size());
        for (int count = primitives.isEmpty() ? 0 : random.nextInt(3); count > 0; count--) {
            rule(fluent);
        }
        if (!fluent.types().isEmpty() && chance(0.3)) {
            say("Functional(" + fluent.head() + ", "
                    + pick(List.copyOf(fluent.scope().keySet())) + ")");
        }
        primitives.add(fluent);
        readable.add(fluent);
        if (chance(0.25)) {
            TypedSymbol complex = declare("Complex", "c" + primitives.size());
            List<TypedSymbol> all = List.copyOf(readable);
            readable.removeIf(symbol -> symbol.name().startsWith("c"));
            say("Defined(" + complex.head() + ", " + quantified(complex.scope(), chance(0.5), 2) + ")");
            readable.clear();
            readable.addAll(all);
            readable.add(complex);
        }
    }

    private void rule(TypedSymbol fluent) {
        Map<String, String> scope = fluent.scope();
        String head = (chance(0.5) ? "-" : "") + fluent.head();
        List<String> conjuncts = new ArrayList<>();
        if (chance(0.4)) {
            conjuncts.add(quantified(scope, chance(0.5), 1 + random.nextInt(2)));
        }
        int variables = conjuncts.isEmpty() ? 2 + random.nextInt(5) : 3;
        for (int count = 1 + random.nextInt(variables - 1); count > 0; count--) {
            TypedSymbol symbol = pick(readable);
            for (String type : symbol.types()) {
                if (scope.size() < variables && chance(0.6)) {
                    scope.put(VARIABLES.get(scope.size()), type);
                }
            }
            conjuncts.add(literal(symbol, scope, 0.2, false));
        }
        List<String> used = scope.keySet().stream()
                .filter(variable -> conjuncts.toString().matches(".*\\b" + variable + "\\b.*"))
                .toList();
        for (int index = 1; index < used.size(); index++) {
            String other = used.get(random.nextInt(index));
            if (scope.get(other).equals(scope.get(used.get(index))) && chance(0.6)) {
                conjuncts.add(other + " != " + used.get(index));
            }
        }
        say("Causes(" + String.join(" & ", conjuncts) + ", " + head + ")");
    }

    private void action(String name) {
        TypedSymbol action = declare("Action", name);
        say("Precond(" + action.head() + ", " + (chance(0.3) ? "true" : formula(action.scope())) + ")");
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            TypedSymbol fluent = primitives.get(Math.min(random.nextInt(primitives.size()), random.nextInt(3)));
            Map<String, String> scope = action.scope();
            for (String type : fluent.types()) {
                if (!scope.containsValue(type) || chance(0.15)) {
                    scope.put(VARIABLES.get(scope.size()), type);
                }
            }
            String condition = chance(0.65) ? "true" : formula(scope);
            say("Effect(" + action.head() + ", " + condition + ", " + literal(fluent, scope, 0.4, false) + ")");
        }
    }

    private String formula(Map<String, String> scope) {
        return chance(0.3) ? quantified(scope, chance(0.5), 1 + random.nextInt(2)) : guardedLiteral(scope);
    }

    /** So many quantifiers that alternate, around a literal or two. */
    private String quantified(Map<String, String> scope, boolean universal, int depth) {
        String variable = "q" + quantifiers++;
        List<String> positions = pick(readable).types();
        Map<String, String> inner = new LinkedHashMap<>(scope);
        inner.put(variable, pick(positions.isEmpty() ? types : positions));
        String rest = depth > 1 ? quantified(inner, !universal, depth - 1) : guardedLiteral(inner);
        if (chance(0.5)) {
            rest = guardedLiteral(inner) + pick(List.of(" & ", " & ", " | ", " -> ", " <-> ")) + rest;
        }
        return "(" + (universal ? "forall(" : "exists(") + variable + ", " + inner.get(variable) + ") (" + rest + "))";
    }

    private String guardedLiteral(Map<String, String> scope) {
        return literal(pick(readable), scope, 0.35, true);
    }

    /** A position that no variable fits takes an object, or else a quantifier. */
    private String literal(TypedSymbol symbol, Map<String, String> scope, double negative, boolean guarded) {
        List<String> arguments = new ArrayList<>();
        StringBuilder prefix = new StringBuilder();
        for (String type : symbol.types()) {
            List<String> fitting = scope.keySet().stream()
                    .filter(variable -> type.contains(scope.get(variable))
                            || !guarded && scope.get(variable).contains(type))
                    .filter(variable -> !symbol.irreflexive() || !arguments.contains(variable))
                    .toList();
            if (named && chance(0.15) && !symbol.irreflexive()) {
                arguments.add(type.charAt(0) + "1");
            } else if (fitting.isEmpty()) {
                arguments.add("q" + quantifiers++);
                prefix.append(guarded ? "exists(" + arguments.get(arguments.size() - 1) + ", " + type + ") " : "");
            } else {
                // The latest variable is the one that a quantifier has just brought in.
                arguments.add(chance(0.5) ? fitting.get(fitting.size() - 1) : pick(fitting));
            }
        }
        String atom = RandomDomain.applied(symbol.name(), arguments);
        String guard = guarded && symbol.irreflexive() ? arguments.get(0) + " != " + arguments.get(1) + " & " : "";
        return (chance(negative) ? "-" : "") + (guarded ? "(" + prefix + "(" + guard + atom + "))" : atom);
    }

    private TypedSymbol declare(String keyword, String name) {
        List<String> positions = Stream.generate(() -> pick(types))
                .limit(List.of(0, 1, 1, 1, 2, 2, 2).get(random.nextInt(7)))
                .toList();
        boolean irreflexive = positions.size() == 2 && positions.get(0).equals(positions.get(1)) && chance(0.4);
        TypedSymbol symbol = new TypedSymbol(name, positions, irreflexive);
        List<String> parts = new ArrayList<>();
        symbol.scope().forEach((variable, type) -> parts.add(type + "(" + variable + ")"));
        if (irreflexive) {
            parts.add("u != v");
        }
        say(keyword + "(" + symbol.head() + ", " + (parts.isEmpty() ? "true" : String.join(" & ", parts)) + ")");
        return symbol;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private void say(String statement) {
        body.append(statement).append(".\n");
    }
}
