package org.ccp.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.model.Description;

/** Writes a seeded random domain with cycles, statics, named objects and contradictions. It may be incoherent. */
public final class RandomDomain {
    private final Random random;
    private final Map<String, List<String>> types = new LinkedHashMap<>();
    private final List<RandomSymbol> primitives = new ArrayList<>();
    private final List<RandomSymbol> statics = new ArrayList<>();
    private final List<RandomSymbol> complex = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final double namingRate;
    private final boolean mixed;
    private int atomsLeft;
    private int quantifiers;

    private record RandomSymbol(String name, List<String> types, boolean irreflexive) {
        List<String> parameters() {
            return List.of("x", "y").subList(0, types.size());
        }

        String head() {
            return applied(name, parameters());
        }
    }

    private RandomDomain(long seed, int objects, int atoms, boolean mixed) {
        this.mixed = mixed;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        atomsLeft = atoms;
        namingRate = random.nextBoolean() ? 0 : 0.15;
        List<String> names =
                IntStream.rangeClosed(1, objects).mapToObj(n -> "o" + n).toList();
        types.put("a", names.subList(0, objects - random.nextInt(2)));
        types.put("b", random.nextBoolean() || mixed ? names.subList(1, objects) : List.of("m", "n"));
        types.forEach((type, members) -> say("Domain(" + type + ", {" + String.join(", ", members) + "})"));
    }

    /** A domain with few enough states to list them all. */
    public static String small(long seed) {
        return text(seed, 3, 10);
    }

    /** Checks the coherent ones among the first small domains, with and without the extensions. A failure shows its domain. */
    public static void forEachSmall(int seeds, Consumer<Description> check) {
        forEach(seeds, RandomDomain::small, (text, description) -> check.accept(description));
        forEach(seeds, RandomExtendedDomain::text, (text, description) -> check.accept(description));
    }

    /** Checks the coherent ones among the domains of the first seeds. A failure shows its domain. */
    public static void forEach(int seeds, LongFunction<String> domain, BiConsumer<String, Description> check) {
        for (int seed = 0; seed < seeds; seed++) {
            String text = domain.apply(seed);
            try {
                Description description = Domains.describe(text);
                if (new LiteralGrounder(description).isCoherent()) {
                    check.accept(text, description);
                }
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ":\n" + text + failure, failure);
            }
        }
    }

    /** A domain whose first type has about so many objects, and whose states have at most so many atoms. */
    public static String text(long seed, int objects, int atoms) {
        return write(new RandomDomain(seed, objects, atoms, false));
    }

    /** A small domain with two overlapping types, whose variables stand in positions of either. */
    public static String mixed(long seed) {
        return write(new RandomDomain(seed, 3, 10, true));
    }

    private static String write(RandomDomain domain) {
        domain.declareFluents();
        domain.declareStatic();
        domain.declareComplex();
        for (int rule = domain.random.nextInt(5); rule > 0; rule--) {
            domain.rule();
        }
        for (int action = domain.random.nextInt(2); action >= 0; action--) {
            domain.action("act" + action);
        }
        return domain.text.toString();
    }

    private void declareFluents() {
        int reserved = atomsLeft / 4;
        atomsLeft -= reserved;
        for (int attempt = 0; attempt < 6 && primitives.size() < 4 || primitives.isEmpty(); attempt++) {
            RandomSymbol fluent = signature("f" + primitives.size());
            if (takeAtoms(fluent)) {
                primitives.add(declare("Fluent", fluent));
            }
        }
        atomsLeft += reserved;
    }

    private void declareStatic() {
        RandomSymbol relation = signature("s");
        if (chance(0.35) && !relation.types().isEmpty()) {
            statics.add(declare("Static", relation));
            String facts =
                    instances(relation).stream().filter(atom -> chance(0.5)).collect(Collectors.joining(", "));
            say("Facts(s, {" + facts + "})");
        } else if (chance(0.6) && takeAtoms(relation)) {
            statics.add(declare("Static", relation));
            if (chance(0.4)) {
                say("Axiom(" + formula(statics, Map.of(), 2) + ")");
            }
        }
    }

    private void declareComplex() {
        if (chance(0.5)) {
            RandomSymbol fluent = declare("Complex", signature("c"));
            say("Defined(" + fluent.head() + ", " + formula(readable(), scope(fluent), 2) + ")");
            complex.add(fluent);
        }
    }

    private void rule() {
        RandomSymbol fluent = pick(primitives);
        if (chance(0.25) && !fluent.types().isEmpty()) {
            say("Functional(" + fluent.head() + ", " + pick(fluent.parameters()) + ")");
            return;
        }
        Map<String, String> scope = Map.of("x", pickType(), "y", pickType(), "z", pickType());
        String condition = chance(0.5)
                ? atom(pick(primitives), scope) + (chance(0.5) ? "" : " & " + formula(readable(), scope, 0))
                : formula(readable(), scope, 2);
        say("Causes(" + condition + ", " + head(scope) + ")");
    }

    private void action(String name) {
        RandomSymbol action = declare("Action", signature(name));
        say("Precond(" + action.head() + ", " + (chance(0.3) ? "true" : formula(readable(), scope(action), 1)) + ")");
        for (int effect = random.nextInt(3); effect >= 0; effect--) {
            Map<String, String> scope = scope(action);
            String term = chance(0.15) ? atom(action, scope) : action.head();
            if (chance(0.3)) {
                scope.put("z", pickType());
            }
            String condition = chance(0.55) ? "true" : formula(readable(), scope, 1 + random.nextInt(2));
            say("Effect(" + term + ", " + condition + ", " + head(scope) + ")");
        }
    }

    private String head(Map<String, String> scope) {
        return (chance(0.5) ? "-" : "") + atom(pick(primitives), scope);
    }

    private String formula(List<RandomSymbol> symbols, Map<String, String> scope, int depth) {
        int shape = depth == 0 ? random.nextInt(5) : random.nextInt(13);
        if (shape < 4) {
            return (chance(0.35) ? "-" : "") + atom(pick(symbols), scope);
        }
        if (shape == 4) {
            return chance(0.2)
                    ? pickType() + "(" + term(pickType(), scope) + ")"
                    : term("a", scope) + (chance(0.7) ? " != " : " = ") + term("a", scope);
        }
        if (shape < 8) {
            return quantified(symbols, scope, depth);
        }
        String connective = List.of("&", "&", "|", "->", "<->").get(shape - 8);
        return "(" + formula(symbols, scope, depth - 1) + " " + connective + " " + formula(symbols, scope, depth - 1)
                + ")";
    }

    private String quantified(List<RandomSymbol> symbols, Map<String, String> scope, int depth) {
        String variable = chance(0.1) ? "x" : "q" + quantifiers++;
        String type = pickType();
        Map<String, String> inner = new LinkedHashMap<>(scope);
        inner.put(variable, type);
        boolean universal = chance(0.4);
        String guard = chance(0.4) ? variable + " != " + term(type, scope) + (universal ? " -> " : " & ") : "";
        return "(" + (chance(0.3) ? "-" : "") + (universal ? "forall(" : "exists(") + variable + ", " + type + ") ("
                + guard + formula(symbols, inner, depth - 1) + "))";
    }

    private String atom(RandomSymbol symbol, Map<String, String> scope) {
        return applied(
                symbol.name(),
                symbol.types().stream().map(type -> term(type, scope)).toList());
    }

    private String term(String type, Map<String, String> scope) {
        List<String> fitting = scope.keySet().stream()
                .filter(variable -> mixed || scope.get(variable).equals(type))
                .sorted()
                .toList();
        return fitting.isEmpty() || chance(namingRate) ? types.get(type).get(0) : pick(fitting);
    }

    private List<RandomSymbol> readable() {
        List<RandomSymbol> symbols = new ArrayList<>(primitives);
        symbols.addAll(statics);
        symbols.addAll(complex);
        return symbols;
    }

    private RandomSymbol signature(String name) {
        List<String> parameterTypes =
                IntStream.range(0, random.nextInt(3)).mapToObj(n -> pickType()).toList();
        return new RandomSymbol(name, parameterTypes, parameterTypes.size() == 2 && chance(0.4));
    }

    private RandomSymbol declare(String keyword, RandomSymbol symbol) {
        List<String> parts = new ArrayList<>();
        scope(symbol).forEach((variable, type) -> parts.add(type + "(" + variable + ")"));
        if (symbol.irreflexive()) {
            parts.add("x != y");
        }
        say(keyword + "(" + symbol.head() + ", " + (parts.isEmpty() ? "true" : String.join(" & ", parts)) + ")");
        return symbol;
    }

    private boolean takeAtoms(RandomSymbol symbol) {
        int count = instances(symbol).size();
        boolean fits = count <= atomsLeft;
        atomsLeft -= fits ? count : 0;
        return fits;
    }

    private List<String> instances(RandomSymbol symbol) {
        List<List<String>> rows =
                Product.of(symbol.types().stream().map(types::get).toList());
        return rows.stream()
                .filter(row -> !symbol.irreflexive() || !row.get(0).equals(row.get(1)))
                .map(row -> applied(symbol.name(), row))
                .toList();
    }

    private static Map<String, String> scope(RandomSymbol symbol) {
        Map<String, String> scope = new LinkedHashMap<>();
        for (int index = 0; index < symbol.types().size(); index++) {
            scope.put(symbol.parameters().get(index), symbol.types().get(index));
        }
        return scope;
    }

    static String applied(String name, List<String> arguments) {
        return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
    }

    private String pickType() {
        return chance(mixed ? 0.5 : 0.8) ? "a" : "b";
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
