package org.ccp.dsl.ide.completion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Slot;

/** The variables and objects that can be written at the caret. */
final class Terms {
    private final Resolver resolver;
    private final boolean allowsFree;
    private final boolean aboutAction;
    private final Map<String, Set<TypeDeclaration>> variables = new LinkedHashMap<>();

    /** The whole statement is needed too, as a free variable may first occur after the caret. */
    Terms(Resolver resolver, Keyword keyword, StatementWalk toCaret, StatementWalk whole) {
        this.resolver = resolver;
        allowsFree = keyword.allowsFreeVariables();
        aboutAction = keyword.isAboutAction();
        boolean declares = keyword.has(Slot.SIGNATURE);
        boolean hasParameters = keyword.arguments().get(0).slot().bindsParameters();
        for (StatementWalk.TermUse term : whole.terms()) {
            if ((allowsFree || hasParameters && term.item() == 0) && canBeVariable(term.name())) {
                Set<TypeDeclaration> types = variables.computeIfAbsent(term.name(), name -> new LinkedHashSet<>());
                positionType(term.symbol(), term.position(), term.item()).ifPresent(types::add);
            } else if (declares && variables.containsKey(term.name())) {
                type(term.symbol()).ifPresent(variables.get(term.name())::add);
            }
        }
        toCaret.quantified()
                .forEach((name, type) ->
                        variables.put(name, type(type).map(Set::of).orElse(Set.of())));
        variables.remove("");
    }

    Optional<TypeDeclaration> type(String name) {
        return resolver.declarations()
                .find(name, false)
                .filter(TypeDeclaration.class::isInstance)
                .map(TypeDeclaration.class::cast);
    }

    /** @param item the argument of the statement in which the symbol stands */
    Optional<TypeDeclaration> positionType(String symbol, int position, int item) {
        return symbol(symbol, position, item)
                .flatMap(found -> resolver.signature(found).type(position));
    }

    /** The type of a variable, if it has any. */
    Optional<TypeDeclaration> typeOf(String variable) {
        return variables.getOrDefault(variable, Set.of()).stream().findFirst();
    }

    /** The variables in scope that some object of the type can be the value of. */
    List<String> fitting(Optional<TypeDeclaration> wanted) {
        return variables.keySet().stream()
                .filter(name -> wanted.isEmpty() || fits(variables.get(name), wanted.get()))
                .toList();
    }

    List<String> untyped() {
        return variables.keySet().stream()
                .filter(name -> variables.get(name).isEmpty())
                .toList();
    }

    Stream<Proposal> variables(Optional<TypeDeclaration> wanted) {
        return fitting(wanted).stream()
                .map(name -> Proposal.word(
                        Proposal.Sort.VARIABLE,
                        name,
                        typeOf(name).map(type -> type.getName() + " variable").orElse("variable")));
    }

    /** The variables in scope that can only be numbers, as far as their types tell. */
    Stream<Proposal> numericVariables() {
        return variables(Optional.empty()).filter(variable -> variables.get(variable.name()).stream()
                .allMatch(type -> resolver.types().objects(type).stream().allMatch(Names::isNumeral)));
    }

    /** Filters first, as a type may have a million objects. */
    Stream<Proposal> objects(Optional<TypeDeclaration> wanted, String typed) {
        String detail = wanted.map(TypeDeclaration::getName).orElse("object");
        return wanted.map(resolver.types()::objects).orElse(resolver.types().allObjects()).stream()
                .filter(name -> Proposal.startsWith(name, typed))
                .map(name -> Proposal.word(Proposal.Sort.OBJECT, name, detail));
    }

    /** The declared name of a position, as a variable that the statement does not have yet. */
    Stream<Proposal> newVariable(String symbol, int position, int item) {
        return symbol(symbol, position, item).stream()
                .map(found -> found.getParameters().get(position).getName())
                .filter(name -> !variables.containsKey(name))
                .map(name -> Proposal.word(Proposal.Sort.VARIABLE, name, "new variable"));
    }

    boolean allowsFree() {
        return allowsFree;
    }

    /** A guess at the arguments of a symbol: a different variable in scope for each position, where one fits. */
    List<String> arguments(SymbolDeclaration symbol) {
        List<String> chosen = new ArrayList<>();
        for (Argument parameter : symbol.getParameters()) {
            List<String> free =
                    new ArrayList<>(fitting(resolver.signature(symbol).type(chosen.size())));
            free.removeAll(chosen);
            String own = parameter.getName();
            chosen.add(free.contains(own) ? own : free.stream().findFirst().orElseGet(() -> fresh(own, chosen)));
        }
        return chosen;
    }

    /** A name like the given one that is no object and no variable yet. */
    String fresh(String wish, List<String> taken) {
        String name = wish;
        for (int number = 2; variables.containsKey(name) || taken.contains(name) || isObject(name); number++) {
            name = wish + number;
        }
        return name;
    }

    private boolean canBeVariable(String name) {
        return !isObject(name) && !Names.isNumber(name);
    }

    private boolean isObject(String name) {
        return resolver.types().listing(name).isPresent();
    }

    private Optional<SymbolDeclaration> symbol(String name, int position, int item) {
        return resolver.declarations().find(name, aboutAction && item == 0).orElse(null)
                                instanceof SymbolDeclaration symbol
                        && position < symbol.getParameters().size()
                ? Optional.of(symbol)
                : Optional.empty();
    }

    private boolean fits(Set<TypeDeclaration> own, TypeDeclaration wanted) {
        return own.stream()
                .allMatch(type -> type == wanted
                        || !Collections.disjoint(
                                resolver.types().objects(type), resolver.types().objects(wanted)));
    }
}
