package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads a PDDL domain, and rejects what any of the common parsers would, and any requirement that it does not need. */
final class StrictDomain {
    private static final Set<String> RESERVED = Set.of(
            "object",
            "name",
            "number",
            "after",
            "within",
            "always",
            "sometime",
            "duration",
            "assign",
            "increase",
            "decrease",
            "preference",
            "problem",
            "domain",
            "define",
            "and",
            "or",
            "not",
            "imply",
            "exists",
            "forall",
            "when",
            "either");
    private static final List<String> SECTIONS =
            List.of(":requirements", ":types", ":constants", ":predicates", ":functions", ":derived", ":action");

    final String name;
    final Map<String, String> parents = new HashMap<>();
    final Map<String, String> constants = new LinkedHashMap<>();
    final Map<String, List<String>> predicates = new HashMap<>();
    final Map<String, List<String>> functions = new HashMap<>();
    final Map<String, Action> actions = new LinkedHashMap<>();
    final Map<String, Action> derived = new HashMap<>();
    final Set<String> requirements = new TreeSet<>();
    private final Set<String> needed = new TreeSet<>(Set.of(":strips"));
    private final Set<String> names = new HashSet<>();
    private final Set<String> objects = new HashSet<>();
    private final Set<String> usedConstants = new HashSet<>();

    record Action(Map<String, String> parameters, PddlForm precondition, PddlForm effect) {}

    StrictDomain(String text) {
        PddlForm file = PddlForm.read(text);
        PddlForm.require(file.head().equals("define") && file.at(1).head().equals("domain"), "no domain");
        name = legal(file.at(1).withOperands(1).at(1).word());
        int last = -1;
        for (PddlForm section : file.items().subList(2, file.items().size())) {
            int rank = SECTIONS.indexOf(section.head());
            PddlForm.require(
                    rank > last || rank == last && rank >= SECTIONS.indexOf(":derived"), "misplaced " + section.head());
            PddlForm.require(!section.rest().isEmpty(), "empty " + section.head());
            last = rank;
            read(section);
        }
        PddlForm.require(requirements.equals(needed), "declares " + requirements + " but needs " + needed);
        PddlForm.require(usedConstants.equals(constants.keySet()), "needless constants");
    }

    private void read(PddlForm section) {
        switch (section.head()) {
            case ":requirements" -> section.rest().forEach(flag -> requirements.add(flag.word()));
            case ":types" -> {
                needed.add(":typing");
                parents.putAll(PddlForm.typedList(section.rest()));
                typed(section.rest()).keySet().forEach(this::declare);
            }
            case ":constants" -> typed(section.rest())
                    .forEach((name, type) -> constants.put(declareObject(name), type));
            case ":predicates" -> section.rest()
                    .forEach(predicate -> predicates.put(
                            declare(predicate.head()),
                            List.copyOf(bind(predicate.rest(), Map.of()).values())));
            case ":functions" -> functions(section.rest());
            case ":derived" -> {
                needed.add(":derived-predicates");
                Map<String, String> parameters =
                        bind(section.withOperands(2).at(1).rest(), Map.of());
                PddlForm.require(
                        predicates.get(section.at(1).head()).size() == parameters.size(), "malformed " + section);
                condition(section.at(2), parameters);
                derived.put(section.at(1).head(), new Action(parameters, section.at(2), null));
            }
            default -> action(section.withOperands(7));
        }
    }

    private void functions(List<PddlForm> forms) {
        needed.add(":action-costs");
        for (int index = 0; index < forms.size(); index += 3) {
            PddlForm function = forms.get(index);
            PddlForm.require(
                    (forms.get(index + 1) + " " + forms.get(index + 2)).equals("- number"), "untyped " + function);
            functions.put(
                    declare(function.head()),
                    List.copyOf(bind(function.rest(), Map.of()).values()));
        }
        PddlForm.require(List.of().equals(functions.get("total-cost")), "no total-cost");
        PddlForm.require(!functions.containsKey(name), "the domain is named like a function");
    }

    /** Checks a number, or a function with its arguments. */
    void amount(PddlForm form, Map<String, String> scope) {
        if (form.word() == null) {
            application(form, functions, scope);
        } else {
            PddlForm.require(form.word().matches("\\d+"), "no number: " + form);
        }
    }

    private void action(PddlForm form) {
        PddlForm.require(
                (form.at(2) + " " + form.at(4) + " " + form.at(6)).equals(":parameters :precondition :effect"),
                "malformed " + form);
        Map<String, String> parameters = bind(form.at(3).items(), Map.of());
        condition(form.at(5), parameters);
        List<PddlForm> effects = new ArrayList<>(form.at(7).rest());
        if (!functions.isEmpty()) {
            PddlForm cost = effects.remove(effects.size() - 1).withOperands(2);
            PddlForm.require((cost.head() + cost.at(1)).equals("increase(total-cost)"), "no cost in " + form);
            amount(cost.at(2), parameters);
        }
        PddlForm.require(form.at(7).head().equals("and"), "malformed " + form);
        effects.forEach(effect -> effect(effect, parameters, false));
        // An action may share its name with a predicate or a type.
        String action = form.at(1).word();
        boolean shared =
                (predicates.containsKey(action) || parents.containsKey(action)) && !actions.containsKey(action);
        actions.put(shared ? action : declare(action), new Action(parameters, form.at(5), form.at(7)));
    }

    /** Checks a closed formula or an atom of a problem, and returns the requirements that it adds. */
    Set<String> admit(PddlForm formula) {
        condition(formula, Map.of());
        Set<String> added = new TreeSet<>(needed);
        added.removeAll(requirements);
        return added;
    }

    private void condition(PddlForm form, Map<String, String> scope) {
        switch (form.head()) {
            case "and" -> form.rest().forEach(part -> condition(part, scope));
            case "or" -> {
                needed.add(":disjunctive-preconditions");
                form.rest().forEach(part -> condition(part, scope));
            }
            case "not" -> {
                needed.add(":negative-preconditions");
                PddlForm operand = form.withOperands(1).at(1);
                PddlForm.require(!RESERVED.contains(operand.head()), "negated formula " + form);
                condition(operand, scope);
            }
            case "exists", "forall" -> {
                needed.add(form.head().equals("exists") ? ":existential-preconditions" : ":universal-preconditions");
                condition(form.withOperands(2).at(2), bind(form.at(1).items(), scope));
            }
            case "=" -> {
                needed.add(":equality");
                form.withOperands(2).rest().forEach(term -> typeOf(term, scope));
            }
            default -> atom(form, scope);
        }
    }

    private void effect(PddlForm form, Map<String, String> scope, boolean conditional) {
        switch (form.head()) {
            case "and" -> form.rest().forEach(part -> effect(part, scope, conditional));
            case "not" -> atom(form.withOperands(1).at(1), scope);
            case "forall", "when" -> {
                needed.add(":conditional-effects");
                PddlForm.require(!conditional, "nested in a when: " + form);
                boolean when = form.withOperands(2).head().equals("when");
                if (when) {
                    condition(form.at(1), scope);
                }
                effect(form.at(2), when ? scope : bind(form.at(1).items(), scope), when);
            }
            default -> atom(form, scope);
        }
    }

    private void atom(PddlForm form, Map<String, String> scope) {
        application(form, predicates, scope);
    }

    private void application(PddlForm form, Map<String, List<String>> declared, Map<String, String> scope) {
        List<String> positions = declared.get(form.head());
        PddlForm.require(positions != null, "undeclared " + form);
        form.withOperands(positions.size());
        for (int index = 0; index < positions.size(); index++) {
            PddlForm.require(isA(typeOf(form.at(index + 1), scope), positions.get(index)), "ill-typed " + form);
        }
    }

    private String typeOf(PddlForm term, Map<String, String> scope) {
        if (constants.containsKey(term.word())) {
            usedConstants.add(term.word());
            return constants.get(term.word());
        }
        PddlForm.require(scope.containsKey(term.word()), "undeclared " + term);
        return scope.get(term.word());
    }

    boolean isA(String type, String ancestor) {
        return type.equals(ancestor) || parents.containsKey(type) && isA(parents.get(type), ancestor);
    }

    private Map<String, String> bind(List<PddlForm> variables, Map<String, String> outer) {
        Map<String, String> scope = new LinkedHashMap<>(outer);
        typed(variables).forEach((name, type) -> {
            PddlForm.require(
                    name.startsWith("?") && scope.put(name, type) == null, "bad or shadowing variable " + name);
            PddlForm.require(!functions.containsKey(legal(name.substring(1))), "named like a function: " + name);
        });
        return scope;
    }

    Map<String, String> typed(List<PddlForm> forms) {
        if (forms.stream().anyMatch(form -> "-".equals(form.word()))) {
            needed.add(":typing");
        }
        PddlForm.require(
                parents.isEmpty()
                        || forms.isEmpty()
                        || forms.size() > 2
                                && "-".equals(forms.get(forms.size() - 2).word()),
                "no type in " + forms);
        Map<String, String> typed = PddlForm.typedList(forms);
        typed.values().forEach(type -> PddlForm.require(isA(type, "object"), "undeclared type " + type));
        return typed;
    }

    /** Objects have a name space of their own. */
    String declareObject(String name) {
        PddlForm.require(objects.add(legal(name)), "two objects are called " + name);
        return name;
    }

    private String declare(String name) {
        PddlForm.require(names.add(legal(name)), "two things are called " + name);
        return name;
    }

    static String legal(String name) {
        PddlForm.require(name.matches("[a-z][a-z0-9_-]*") && !RESERVED.contains(name), "illegal name " + name);
        return name;
    }
}
