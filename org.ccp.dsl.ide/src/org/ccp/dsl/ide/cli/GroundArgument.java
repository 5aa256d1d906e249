package org.ccp.dsl.ide.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.dsl.formats.common.ActionSelection;
import org.ccp.dsl.syntax.WrittenAtom;

/**
 * An action, one of its instances, or an atom, as typed in an argument.
 *
 * @param objects empty for a bare name
 */
record GroundArgument(String name, Optional<List<String>> objects) {
    private static final int MAX_LISTED = 12;

    static GroundArgument action(String text) {
        return parse(text, "neither a name like stack nor an instance like 'stack(1, 2)'");
    }

    static GroundArgument fluent(String text) {
        return parse(text, "not an atom like handempty or 'on(1, 2)'");
    }

    private static GroundArgument parse(String text, String complaint) {
        return WrittenAtom.read(text)
                .map(atom -> new GroundArgument(atom.name(), atom.arguments()))
                .orElseThrow(() -> new CommandException("'" + text + "' is " + complaint));
    }

    /**
     * The instances that this argument selects. The domain must declare the action, and allow the instance if one is
     * named.
     */
    ActionSelection select(Description description, Compilation compilation) {
        return objects.isEmpty()
                ? new ActionSelection.Named(declared(compilation).symbol().name())
                : new ActionSelection.Instance(instance(description, compilation));
    }

    /** The legal action instance that this names. */
    Atom instance(Description description, Compilation compilation) {
        CompiledAction action = declared(compilation);
        Atom instance = Atom.ground(name, given());
        if (given().size() != action.symbol().arity() || !action.allows(instance)) {
            throw new CommandException(instance + " is not an instance of "
                    + action.symbol().pattern() + ": " + whyIllegal(action.symbol(), description));
        }
        return instance;
    }

    /** What is wrong with a step that is no legal action instance. */
    static String whyNoInstance(Atom step, Description description) {
        List<Symbol> actions = description.symbols(Symbol.Category.ACTION);
        return actions.stream()
                .filter(action -> action.name().equals(step.symbol()))
                .findFirst()
                .map(action -> "it is not an instance of " + action.pattern() + ": "
                        + new GroundArgument(step.symbol(), Optional.of(step.objects()))
                                .whyIllegal(action, description))
                .orElseGet(() -> "there is no action " + step.symbol() + "; the domain has "
                        + listed(actions.stream().map(Symbol::name).toList()));
    }

    /** The legal fluent atom that this names. */
    Atom atom(Description description, Compilation compilation) {
        Atom atom = Atom.ground(name, given());
        if (compilation.fluentAtoms().contains(atom)) {
            return atom;
        }
        if (description.symbols(Symbol.Category.STATIC).stream()
                .anyMatch(symbol -> symbol.name().equals(name))) {
            throw new CommandException(name + " is a static relation, which no action changes");
        }
        List<Symbol> fluents =
                description.symbols().stream().filter(Symbol::isFluent).toList();
        Symbol fluent = fluents.get(indexAmong(fluents, "fluent"));
        throw new CommandException(
                atom + " is not an atom of " + fluent.pattern() + ": " + whyIllegal(fluent, description));
    }

    private List<String> given() {
        return objects.orElse(List.of());
    }

    private CompiledAction declared(Compilation compilation) {
        List<CompiledAction> actions = compilation.actions();
        return actions.get(
                indexAmong(actions.stream().map(CompiledAction::symbol).toList(), "action"));
    }

    private int indexAmong(List<Symbol> symbols, String noun) {
        List<String> names = symbols.stream().map(Symbol::name).toList();
        if (!names.contains(name)) {
            throw new CommandException("there is no " + noun + " " + name + "; the domain has " + listed(names));
        }
        return names.indexOf(name);
    }

    private String whyIllegal(Symbol symbol, Description description) {
        List<String> given = given();
        if (given.size() != symbol.arity()) {
            return "it takes " + symbol.arity() + (symbol.arity() == 1 ? " argument" : " arguments") + ", not "
                    + given.size();
        }
        for (int i = 0; i < given.size(); i++) {
            String type = symbol.parameters().get(i).type();
            List<String> members = description.types().stream()
                    .filter(declared -> declared.name().equals(type))
                    .findFirst()
                    .orElseThrow()
                    .objects();
            if (!members.contains(given.get(i))) {
                return given.get(i) + " is not in the type " + type + ", which has " + listed(members);
            }
        }
        return symbol.inequalities().stream()
                .map(inequality ->
                        inequality.left().text() + " != " + inequality.right().text())
                .collect(Collectors.joining(" & ", "the declaration requires ", ""));
    }

    private static String listed(List<String> names) {
        if (names.size() > MAX_LISTED) {
            return listed(names.subList(0, MAX_LISTED)) + " and " + (names.size() - MAX_LISTED) + " more";
        }
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
