package org.ccp.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a seeded random domain that mixes what goes beyond the paper: constraints, nested and recursive definitions,
 * defined statics, founded causation, numbers, costs, short effects and shared names. It has few enough states to list
 * them, and may be incoherent.
 */
public final class RandomExtendedDomain {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Integer> arities = new LinkedHashMap<>();
    private final Map<String, Integer> actionArities = new LinkedHashMap<>();
    private final List<String> primitives = new ArrayList<>();
    private final List<String> readable = new ArrayList<>();
    private final boolean computes;
    private int quantifiers;

    private RandomExtendedDomain(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        computes = chance(0.5);
        int objects = 2 + random.nextInt(2);
        say("Domain(n, {1.." + objects + "})");
        if (chance(0.3)) {
            say("Domain(other, {name, 7})");
        }
        if (chance(0.55)) {
            say("Causation(founded)");
        }
        if (chance(0.4)) {
            declareStatics();
        }
        for (int arity : List.of(1, 0, objects == 2 ? random.nextInt(3) : random.nextInt(2), 0)) {
            primitives.add(declare("Fluent", "f" + primitives.size(), arity));
        }
        readable.addAll(primitives);
        declareComplex();
        repeat(random.nextInt(4), this::rule);
        repeat(random.nextInt(5) / 2, this::constraint);
        action(chance(0.3) ? "f0" : "go");
        action("act");
        if (chance(0.4)) {
            costs(objects);
        }
    }

    public static String text(long seed) {
        return new RandomExtendedDomain(seed).text.toString();
    }

    private void declareStatics() {
        readable.add(declare("Static", "s", 2));
        say(
                chance(0.5)
                        ? "Facts(s, {s(1, 2)})"
                        : "Defined(s(x, y), " + (computes ? test(List.of("x", "y")) : "x != y") + ")");
        if (chance(0.5)) {
            readable.add(declare("Static", "t", 2));
            say("Defined(t(x, y), s(y, x) | exists(z, n) (s(z, x) & t(z, y)))");
        }
    }

    private void declareComplex() {
        if (chance(0.4)) {
            define(declare("Complex", "c", random.nextInt(2)), "");
        }
        if (chance(0.4)) {
            String step = " | (exists(z, n) (r(z) & " + formula(List.of("x", "z"), 0) + "))";
            declare("Complex", "r", 1);
            boolean mutual = chance(0.3);
            define("r", step + (mutual ? " | m" : ""));
            if (mutual) {
                say("Complex(m). Defined(m, " + atom(pick(primitives), List.of(), false)
                        + " & forall(z, n) (z = 1 | r(z)))");
            }
        }
        if (chance(0.3)) {
            define(declare("Complex", "d", random.nextInt(2)), "");
        }
    }

    private void define(String name, String rest) {
        say("Defined(" + head(name, arities.get(name)) + ", " + formula(parameters(arities.get(name)), 1) + rest + ")");
        readable.add(name);
    }

    private void rule() {
        List<String> scope = List.of("x", "y");
        if (chance(0.15)) {
            say("Functional(f0(x), x)");
        } else if (chance(0.45)) {
            // A cycle is where founded causation differs.
            String fluent = pick(primitives);
            String sign = chance(0.3) ? "-" : "";
            say("Causes(" + sign + atom(fluent, scope, computes) + " & " + formula(scope, 0) + ", " + sign
                    + atom(fluent, scope, computes) + ")");
        } else {
            say("Causes(" + formula(scope, random.nextInt(2)) + " & " + literal(readable, scope) + ", "
                    + conclusion(scope) + ")");
        }
    }

    private void constraint() {
        List<String> scope = List.of("x", "y");
        say(
                chance(0.3)
                        ? "Causes(" + literal(readable, scope) + " & " + formula(scope, 1) + ", false)"
                        : "Constraint(" + literal(readable, scope) + pick(List.of(" -> ", " | ")) + formula(scope, 1)
                                + ")");
    }

    private void action(String name) {
        int arity = random.nextInt(3);
        actionArities.put(name, arity);
        List<String> parameters = parameters(arity);
        say("Action(" + head(name, arity) + signature(arity) + ")");
        say("Precond(" + head(name, arity) + ", " + (chance(0.4) ? "true" : formula(parameters, 1)) + ")");
        repeat(1 + random.nextInt(2), () -> {
            List<String> scope = new ArrayList<>(parameters);
            if (chance(0.25)) {
                scope.add("z");
            }
            String action = arity == 1 && computes && chance(0.15) ? name + "(x + 1)" : head(name, arity);
            say("Effect(" + action + ", " + (chance(0.6) ? "" : formula(scope, 1) + ", ") + conclusion(scope) + ")");
        });
    }

    private void costs(int objects) {
        List<String> numbers =
                IntStream.rangeClosed(1, objects).mapToObj(Integer::toString).toList();
        List<String> quantities = new ArrayList<>();
        repeat(1 + random.nextInt(2), () -> {
            String name = declare("Quantity", "v" + quantities.size(), random.nextInt(3));
            quantities.add(name);
            List<String> values = Product.of(Collections.nCopies(arities.get(name), numbers)).stream()
                    .filter(row -> chance(0.8))
                    .map(row -> RandomDomain.applied(name, row) + " = " + random.nextInt(6))
                    .toList();
            if (chance(0.95)) {
                say("Facts(" + name + ", {" + String.join(", ", values) + "})");
            }
        });
        actionArities.forEach((action, arity) -> {
            // The variables need not have the names that the declaration gives them.
            List<String> scope = (chance(0.7) ? List.of("x", "y") : List.of("y", "x")).subList(0, arity);
            List<String> summands = Stream.generate(() ->
                            chance(0.3) ? Integer.toString(random.nextInt(4)) : atom(pick(quantities), scope, computes))
                    .limit(1 + random.nextInt(5) / 2)
                    .toList();
            if (chance(0.8)) {
                say("Cost(" + RandomDomain.applied(action, scope) + ", " + String.join(" + ", summands) + ")");
            }
        });
    }

    private String conclusion(List<String> scope) {
        return literal(primitives, scope) + (chance(0.25) ? " & " + literal(primitives, scope) : "");
    }

    private String literal(List<String> symbols, List<String> scope) {
        return (chance(0.4) ? "-" : "") + atom(pick(symbols), scope, computes);
    }

    private String formula(List<String> scope, int depth) {
        int shape = random.nextInt(depth == 0 ? 5 : 11);
        if (shape < 3) {
            return (chance(0.35) ? "-" : "") + atom(pick(readable), scope, false);
        }
        if (shape == 3) {
            String term = term(scope, computes);
            return chance(0.85)
                    ? "(n(" + term + ") & " + pick(List.of("", "-")) + "f0(" + term + "))"
                    : "-f0(" + term + ")";
        }
        if (shape == 4) {
            return computes ? test(scope) : term(scope, false) + " != " + term(scope, false);
        }
        if (shape < 7) {
            List<String> inner = new ArrayList<>(scope);
            inner.add("q" + quantifiers++);
            return "(" + pick(List.of("forall", "exists")) + "(" + inner.get(scope.size()) + ", n) ("
                    + formula(inner, depth - 1) + "))";
        }
        return "(" + formula(scope, depth - 1) + " "
                + List.of("&", "|", "->", "<->").get(shape - 7) + " " + formula(scope, depth - 1) + ")";
    }

    private String test(List<String> scope) {
        return term(scope, true) + pick(List.of(" < ", " <= ", " > ", " >= ", " = ", " != ")) + term(scope, true);
    }

    private String atom(String symbol, List<String> scope, boolean mayCompute) {
        return RandomDomain.applied(
                symbol,
                Stream.generate(() -> term(scope, mayCompute && chance(0.5)))
                        .limit(arities.get(symbol))
                        .toList());
    }

    private String term(List<String> scope, boolean mayCompute) {
        String simple = scope.isEmpty() || chance(0.1) ? pick(List.of("1", "2")) : pick(scope);
        if (!mayCompute || chance(0.5)) {
            return simple;
        }
        return pick(List.of(
                simple + " + 1",
                simple + " - 1",
                "3 - " + simple,
                "2 * " + simple + " - " + term(scope, false),
                "0 + " + simple + " * " + term(scope, false)));
    }

    private String declare(String keyword, String name, int arity) {
        arities.put(name, arity);
        say(keyword + "(" + head(name, arity) + signature(arity) + ")");
        return name;
    }

    private static List<String> parameters(int arity) {
        return List.of("x", "y").subList(0, arity);
    }

    private static String head(String name, int arity) {
        return RandomDomain.applied(name, parameters(arity));
    }

    private static String signature(int arity) {
        return List.of("", ", n(x)", ", n(x) & n(y)").get(arity);
    }

    private static void repeat(int times, Runnable step) {
        IntStream.range(0, times).forEach(time -> step.run());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private void say(String statement) {
        text.append(statement).append(".\n");
    }
}
