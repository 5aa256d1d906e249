package org.ccp.dsl.formats.pddl;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Symbol;

/**
 * Gives each name of a description its name in PDDL. A name that is legal in PDDL is kept. If two names clash, the
 * one that problems and plans depend on more is kept and the other is changed. Format options have no effect on
 * names. Not thread-safe.
 */
public final class PddlNames {
    /** The function that adds up the costs of a plan. */
    static final String TOTAL_COST = "total-cost";

    private final Namespace namespace = new Namespace();
    private final Namespace functions = new Namespace();
    private final Map<SourceName, String> names = new LinkedHashMap<>();
    private final Map<Atom, String> instances = new HashMap<>();
    private final Map<String, String> problems = new HashMap<>();

    /** What a name stands for. When two names clash, the one whose role is listed first here stays unchanged. */
    public enum NameRole {
        PREDICATE,
        TYPE,
        ACTION,
        OBJECT;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A name of the description. */
    public record SourceName(NameRole role, String name) {}

    public PddlNames(Description description) {
        if (description.hasCosts()) {
            namespace.keep(TOTAL_COST);
            functions.keep(TOTAL_COST);
        }
        List<SourceName> sources = sources(description);
        Set<String> quantities = description.symbols(Symbol.Category.QUANTITY).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
        Set<SourceName> misread = misreadAsTimes(description, sources);
        Optional<String> root = PddlTypes.universal(description);
        root.ifPresent(type -> names.put(new SourceName(NameRole.TYPE, type), type));
        Set<SourceName> kept = new HashSet<>();
        for (SourceName source : sources) {
            boolean mayShare = quantities.stream().noneMatch(source.name()::equalsIgnoreCase);
            if (!misread.contains(source)
                    && (namespace.keep(source.name()) || mayShare && hasKeptNamesake(source, kept))) {
                kept.add(folded(source.role(), source.name()));
                names.put(source, source.name());
            }
        }
        misread.forEach(source -> namespace.keep(source.name()));
        Map<String, String> firstTypes = new HashMap<>();
        description.types().forEach(type -> type.objects().forEach(o -> firstTypes.putIfAbsent(o, type.name())));
        for (SourceName source : sources) {
            if (!names.containsKey(source)) {
                String kind = source.role() == NameRole.OBJECT
                        ? type(firstTypes.get(source.name()))
                        : source.role().word();
                names.put(source, namespace.take(source.name(), kind + "-"));
            }
        }
        if (description.hasCosts()) {
            quantities.forEach(quantity -> functions.keep(predicate(quantity)));
        }
        nameProblems(description.statements(Problem.class));
    }

    /**
     * A name space for variables, for problems or for the domain. Only the functions are taken in it, since VAL reads
     * their names as nothing else, wherever they stand.
     */
    Namespace separate() {
        return functions.copy();
    }

    /**
     * Whether this is an action or an object whose name only things of other kinds have kept. As in the source, they may
     * share it, so that a plan has the source's names.
     *
     * @param kept the names that stay unchanged so far, in lower case
     */
    private static boolean hasKeptNamesake(SourceName source, Set<SourceName> kept) {
        return source.role().compareTo(NameRole.ACTION) >= 0
                && !kept.contains(folded(source.role(), source.name()))
                && Stream.of(NameRole.values()).anyMatch(role -> kept.contains(folded(role, source.name())));
    }

    private static SourceName folded(NameRole role, String name) {
        return new SourceName(role, name.toLowerCase(Locale.ROOT));
    }

    private void nameProblems(List<Problem> all) {
        Namespace own = separate();
        all.stream().map(Problem::name).filter(own::keep).forEach(name -> problems.put(name, name));
        all.forEach(problem -> problems.computeIfAbsent(problem.name(), name -> own.take(name, "problem-")));
    }

    private static List<SourceName> sources(Description description) {
        return Stream.of(
                        description.symbols().stream()
                                .map(symbol -> new SourceName(
                                        symbol.kind() == Symbol.Category.ACTION ? NameRole.ACTION : NameRole.PREDICATE,
                                        symbol.name())),
                        description.types().stream().map(type -> new SourceName(NameRole.TYPE, type.name())),
                        description.types().stream()
                                .flatMap(type -> type.objects().stream())
                                .map(object -> new SourceName(NameRole.OBJECT, object)))
                .flatMap(Function.identity())
                .distinct()
                .sorted(Comparator.comparing(SourceName::role))
                .toList();
    }

    /**
     * Finds the objects that must be renamed because VAL would misread them. It takes "at start", "at end" and "over
     * all" for one token wherever they stand.
     */
    private static Set<SourceName> misreadAsTimes(Description description, List<SourceName> sources) {
        Map<String, String> wordsBefore = Map.of("start", "at", "end", "at", "all", "over");
        Set<SourceName> misread = new HashSet<>();
        for (SourceName source : sources) {
            String before = wordsBefore.get(source.name().toLowerCase(Locale.ROOT));
            if (before != null && source.role() == NameRole.OBJECT && canFollow(source.name(), before, description)) {
                misread.add(source);
            }
        }
        return misread;
    }

    private static boolean canFollow(String object, String word, Description description) {
        Set<String> types = description.symbols().stream()
                .filter(symbol -> symbol.name().equalsIgnoreCase(word) && symbol.arity() > 0)
                .map(symbol -> symbol.parameters().get(0).type())
                .collect(Collectors.toSet());
        return description.types().stream()
                .anyMatch(type -> type.objects().stream().anyMatch(word::equalsIgnoreCase)
                        || (types.contains(type.name()) || type.name().equalsIgnoreCase(word))
                                && type.objects().contains(object));
    }

    /**
     * The PDDL name of the domain in a file with this base name. It need differ only from the functions.
     */
    public String domain(String baseName) {
        return separate().take(baseName, "domain-");
    }

    /**
     * The PDDL name of a problem. It differs from those of the other problems and of the functions.
     */
    public String problem(String problem) {
        return problems.get(problem);
    }

    public String predicate(String symbol) {
        return names.get(new SourceName(NameRole.PREDICATE, symbol));
    }

    /** The name of a type, or of the predicate that stands for it. */
    public String type(String type) {
        return PddlTypes.ROOT.equals(type) ? "object" : names.get(new SourceName(NameRole.TYPE, type));
    }

    public String action(String symbol) {
        return names.get(new SourceName(NameRole.ACTION, symbol));
    }

    public String object(String object) {
        return names.get(new SourceName(NameRole.OBJECT, object));
    }

    /**
     * The name of a ground action, such as {@code stack_a_b}. If two instances would get the same name, the one that is
     * asked for later gets a number too.
     */
    public String instance(Atom instance) {
        String action = action(instance.symbol());
        if (instance.arguments().isEmpty()) {
            return action;
        }
        return instances.computeIfAbsent(
                instance,
                key -> namespace.take(
                        key.objects().stream().map(this::object).collect(Collectors.joining("_", action + "_", "")),
                        ""));
    }

    /** A table from the PDDL names given so far back to the names of the description. */
    public SourceNames inverse() {
        return new SourceNames(names, instances);
    }

    /** The names that had to change, and what they became. */
    public Map<SourceName, String> renamings() {
        Map<SourceName, String> changed = new LinkedHashMap<>(names);
        changed.entrySet().removeIf(entry -> entry.getKey().name().equals(entry.getValue()));
        return changed;
    }
}
