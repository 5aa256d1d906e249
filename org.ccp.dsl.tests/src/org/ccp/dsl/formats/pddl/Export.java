package org.ccp.dsl.formats.pddl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.testing.LiteralCosts;
import org.ccp.testing.LiteralNumbers;
import org.ccp.testing.Product;

/** A written domain, used as its reader would: all that it knows of the renamings comes from the comments. */
final class Export {
    private static final Pattern RENAMING = Pattern.compile("(?m)^;   (\\w+ .+) -> (\\S+)$");
    private static final Pattern INSTANCE = Pattern.compile("(?m)^  ; (.+)\n  \\(:action (\\S+)$");
    private static final Pattern TABLE = Pattern.compile("(?m); +(\\S+) \\(arithmetic: (.+), for (.+)\\)$");
    private static final Pattern SUM = Pattern.compile("(?m); +(\\S+) \\(sum: (\\S+)-cost(?:\\((.+?)\\))? = ");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    final String text;
    final StrictDomain domain;
    final List<OutputWarning> warnings = new ArrayList<>();
    private final Map<String, String> renamings;
    private final Map<String, String> instances;

    Export(Analysis analysis, GeneratorRequest request) {
        StringBuilder out = new StringBuilder();
        try {
            OutputFormat.PDDL.write(analysis, request.withWarnings(warnings::add), out, Cancellation.NEVER);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        text = out.toString();
        domain = new StrictDomain(text);
        renamings = pairs(RENAMING);
        instances = pairs(INSTANCE);
    }

    static Export of(Analysis analysis, FormatOption... options) {
        assertThat(analysis.diagnostics()).noneMatch(diagnostic -> diagnostic.isError());
        return new Export(analysis, GeneratorRequest.everything("test").withOptions(Set.of(options)));
    }

    private Map<String, String> pairs(Pattern pattern) {
        return pattern.matcher(text)
                .results()
                .collect(Collectors.toMap(
                        match -> ESCAPE.matcher(match.group(1))
                                .replaceAll(unit -> Character.toString(Integer.parseInt(unit.group(1), 16))),
                        match -> match.group(2).toLowerCase(Locale.ROOT)));
    }

    private String name(String role, String name) {
        // A number that the source lacks needs a legal name too.
        return renamings
                .getOrDefault(role + " " + name, name.matches("\\d+") ? "added-" + name : name)
                .toLowerCase(Locale.ROOT);
    }

    private List<String> arguments(Atom atom) {
        return atom.objects().stream().map(object -> name("object", object)).toList();
    }

    /** The domain with the objects of a problem, each of the deepest declared type that has it. */
    Interpreter problem(Description description) {
        StrictDomain fresh = new StrictDomain(text);
        Map<String, String> objects = new LinkedHashMap<>();
        for (Type type : description.types()) {
            String declared =
                    fresh.parents.containsKey(name("type", type.name())) ? name("type", type.name()) : "object";
            type.objects()
                    .forEach(object -> objects.merge(
                            name("object", object), declared, (one, other) -> fresh.isA(one, other) ? one : other));
        }
        assertThat(objects).containsAllEntriesOf(fresh.constants);
        objects.keySet().stream()
                .filter(object -> !fresh.constants.containsKey(object))
                .forEach(fresh::declareObject);
        return new Interpreter(fresh, objects);
    }

    /** The atoms, the facts of the types that are predicates, and the values of the functions. */
    Set<List<String>> state(Set<Atom> atoms, Description description, long totalCost) {
        Set<List<String>> state = new HashSet<>();
        if (description.hasCosts()) {
            state.add(Interpreter.assignment(Interpreter.TOTAL_COST, totalCost));
            new LiteralCosts(description)
                    .values()
                    .forEach((atom, value) -> state.add(Interpreter.assignment(words(atom), value)));
            SUM.matcher(text).results().forEach(table -> addSums(table, description, state));
        }
        atoms.stream()
                .map(this::words)
                .filter(words -> !domain.derived.containsKey(words.get(0)))
                .forEach(state::add);
        TABLE.matcher(text).results().forEach(table -> addRows(table, description, state));
        for (Type type : description.types()) {
            String predicate = name("type", type.name());
            if (domain.predicates.containsKey(predicate)) {
                type.objects().forEach(object -> state.add(List.of(predicate, name("object", object))));
            }
        }
        return state;
    }

    List<String> words(Atom atom) {
        return Stream.concat(Stream.of(name("predicate", atom.symbol())), arguments(atom).stream())
                .toList();
    }

    /** Lists the atoms of an arithmetic predicate, as its comment tells a problem's author to. */
    private void addRows(MatchResult table, Description description, Set<List<String>> state) {
        Map<String, String> parameters =
                PddlForm.typedList(PddlForm.read("(" + table.group(3) + ")\n").items());
        List<String> letters = List.copyOf(parameters.keySet());
        for (List<String> row : Product.of(parameters.values().stream()
                .map(wanted -> description.types().stream()
                        .filter(type -> name("type", type.name()).equals(wanted))
                        .findFirst()
                        .orElseThrow()
                        .objects())
                .toList())) {
            if (LiteralNumbers.holds(
                    table.group(2), word -> letters.contains(word) ? row.get(letters.indexOf(word)) : word)) {
                state.add(words(Atom.ground(table.group(1), row)));
            }
        }
    }

    /** Lists the values of a function that stands for the whole cost of an action. */
    private void addSums(MatchResult table, Description description, Set<List<String>> state) {
        Statement.Cost cost = description.statements(Statement.Cost.class).stream()
                .filter(each -> each.action().symbol().equals(table.group(2)))
                .findFirst()
                .orElseThrow();
        List<String> variables =
                table.group(3) == null ? List.of() : List.of(table.group(3).split(", "));
        for (List<String> row : Product.of(variables.stream()
                .map(variable -> description
                        .action(table.group(2))
                        .parameters()
                        .get(cost.action().parameters().indexOf(variable)))
                .map(parameter -> description.types().stream()
                        .filter(type -> type.name().equals(parameter.type()))
                        .findFirst()
                        .orElseThrow()
                        .objects())
                .toList())) {
            Map<String, Term> binding = new HashMap<>();
            variables.forEach(variable -> binding.put(variable, new Term.Constant(row.get(binding.size()))));
            new LiteralCosts(description)
                    .of(cost, binding)
                    .ifPresent(sum -> state.add(Interpreter.assignment(words(Atom.ground(table.group(1), row)), sum)));
        }
    }

    Optional<Set<List<String>>> apply(Interpreter problem, Atom instance, Set<List<String>> state) {
        String ground = instances.get(instance.toString());
        return ground != null
                ? problem.apply(ground, List.of(), state)
                : problem.apply(name("action", instance.symbol()), arguments(instance), state);
    }

    /** The precondition or the effect of an action, on one line. */
    String precondition(String action) {
        return domain.actions.get(action).precondition().toString();
    }

    String effect(String action) {
        return domain.actions.get(action).effect().toString();
    }
}
