package org.ccp.dsl.ide.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.dsl.generator.ActionSelection;
import org.ccp.dsl.syntax.Names;

/**
 * An action or one of its instances, as typed in an argument.
 *
 * @param objects empty for a bare name
 */
record ActionArgument(String name, Optional<List<String>> objects) {
    private static final int MAX_LISTED = 12;
    private static final String NAME = "[^\\s(),]++";
    private static final Pattern FORM = Pattern.compile(
            "\\s*+(" + NAME + ")\\s*+(?:\\(\\s*+((?:" + NAME + "\\s*+(?:,\\s*+" + NAME + "\\s*+)*+)?)\\)\\s*+)?",
            Pattern.UNICODE_CHARACTER_CLASS);

    static ActionArgument parse(String text) {
        Matcher form = FORM.matcher(Names.normalize(text));
        if (!form.matches()) {
            throw new CommandException(
                    "'" + text + "' is neither a name like stack nor an instance like 'stack(1, 2)'");
        }
        return new ActionArgument(
                form.group(1), Optional.ofNullable(form.group(2)).map(ActionArgument::split));
    }

    private static List<String> split(String objects) {
        return Arrays.stream(objects.split("(?U)[\\s,]+"))
                .filter(object -> !object.isEmpty())
                .toList();
    }

    /** What this selects in a domain, which must declare the action and allow the instance. */
    ActionSelection select(Description description, Compilation compilation) {
        CompiledAction action = action(compilation);
        if (objects.isEmpty()) {
            return new ActionSelection.Named(name);
        }
        Atom instance = Atom.ground(name, objects.orElseThrow());
        if (instance.arguments().size() != action.symbol().arity() || !action.allows(instance)) {
            throw new CommandException(instance + " is not an instance of "
                    + action.symbol().pattern() + ": " + whyIllegal(action.symbol(), description));
        }
        return new ActionSelection.Instance(instance);
    }

    private CompiledAction action(Compilation compilation) {
        List<String> names = compilation.actions().stream()
                .map(action -> action.symbol().name())
                .toList();
        if (!names.contains(name)) {
            throw new CommandException("there is no action " + name + "; the domain has " + listed(names));
        }
        return compilation.actions().get(names.indexOf(name));
    }

    private String whyIllegal(Symbol action, Description description) {
        List<String> given = objects.orElseThrow();
        if (given.size() != action.arity()) {
            return "it takes " + action.arity() + (action.arity() == 1 ? " argument" : " arguments") + ", not "
                    + given.size();
        }
        for (int i = 0; i < given.size(); i++) {
            String type = action.parameters().get(i).type();
            List<String> members = description.types().stream()
                    .filter(declared -> declared.name().equals(type))
                    .findFirst()
                    .orElseThrow()
                    .objects();
            if (!members.contains(given.get(i))) {
                return given.get(i) + " is not in the type " + type + ", which has " + listed(members);
            }
        }
        return action.inequalities().stream()
                .map(inequality ->
                        inequality.left().name() + " != " + inequality.right().name())
                .collect(Collectors.joining(" & ", "the declaration requires ", ""));
    }

    private static String listed(List<String> names) {
        if (names.size() > MAX_LISTED) {
            return listed(names.subList(0, MAX_LISTED)) + " and " + (names.size() - MAX_LISTED) + " more";
        }
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
