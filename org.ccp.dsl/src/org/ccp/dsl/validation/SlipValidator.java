package org.ccp.dsl.validation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.IncludedText;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/**
 * Warns of typing slips that leave a law valid but change its meaning. In a law, any unknown name is a variable
 * that stands for every object, and any listed name is an object. So no other check would notice these slips.
 */
final class SlipValidator extends ConceptValidator {
    private static final Pattern SUBTRACTION = Pattern.compile("(.+)-([^-]+)");

    /**
     * Matches the suffixes by which people tell similar variables apart, as in {@code loc2}, {@code loc_b} and
     * {@code locB}.
     */
    private static final Pattern MARK = Pattern.compile("([_-]?\\d+|[_-]\\p{L}|(?<=\\p{Ll})\\p{Lu})$");

    /**
     * A statement with more variables than this is not checked for misspelt variables. It is probably generated, and
     * comparing every pair would be slow.
     */
    private static final int MOST_VARIABLES = 100;

    /**
     * The key under which the search for a similar object is cached. Rules often use the same variable names, and each
     * search reads all objects of the types.
     */
    private record ObjectSearch(String name, List<TypeDeclaration> types, Model file) {}

    @Check
    void lawsHaveNoSlips(Model model) {
        Resolver resolver = resolver();
        Set<String> familiar = familiarNames(resolver);
        Map<ObjectSearch, Optional<String>> objects = new HashMap<>();
        for (SourceStatement statement : FileSet.of(model).statements()) {
            if (resolver.knowsAllObjects()
                    && Keyword.of(statement)
                            .filter(Keyword::allowsFreeVariables)
                            .isPresent()) {
                StatementScope scope = resolver.scope(statement);
                for (VariableMeaning variable : scope.freeVariables()) {
                    if (!familiar.contains(variable.name())) {
                        misspeltObject(variable, objects)
                                .or(() -> subtraction(variable, scope))
                                .or(() -> misspeltVariable(variable, scope, familiar))
                                .ifPresent(this::report);
                    }
                }
                checkObjects(scope);
            }
        }
    }

    /** The names of types and parameters, which users choose for variables on purpose. */
    private static Set<String> familiarNames(Resolver resolver) {
        Set<String> names = new HashSet<>(resolver.declarations().namesFor(Place.TYPE));
        for (Declaration declaration : resolver.declarations().all()) {
            StatementScope.parameters(declaration).forEach(parameter -> names.add(parameter.getName()));
        }
        return names;
    }

    private Optional<Diagnostic> misspeltObject(VariableMeaning variable, Map<ObjectSearch, Optional<String>> results) {
        ObjectSearch search = new ObjectSearch(
                variable.name(), resolver().typesOf(variable), IncludedText.ownModel(variable.first()));
        Optional<String> meant =
                results.computeIfAbsent(search, key -> VariableValidator.nearestObject(variable, resolver()));
        String message = quote(variable.name()) + " is in no Domain, so it is a variable and stands for any object";
        return meant.map(name -> suggesting(meant, variable.first(), Code.SUSPECT_VARIABLE, message));
    }

    private static Optional<Diagnostic> subtraction(VariableMeaning variable, StatementScope scope) {
        String message = quote(variable.name())
                + " is one name and no subtraction, so it is a variable of its own and stands for any object";
        return asSubtraction(variable, scope).map(detail -> on(
                        variable.first(),
                        Code.SUSPECT_VARIABLE,
                        message + "; a subtraction needs spaces, as in " + detail.spaced())
                .with(detail));
    }

    /** Present if the variable's name ends in a number after a hyphen, or is two operands with a hyphen between them. */
    static Optional<Detail.Subtraction> asSubtraction(VariableMeaning variable, StatementScope scope) {
        Matcher parts = SUBTRACTION.matcher(variable.name());
        Predicate<String> isOperand = name -> Names.isNumber(name)
                || scope.variables().stream().anyMatch(other -> other.name().equals(name));
        return parts.matches()
                        && (Names.isNumber(parts.group(2))
                                || isOperand.test(parts.group(1)) && isOperand.test(parts.group(2)))
                ? Optional.of(new Detail.Subtraction(parts.group(1) + " - " + parts.group(2)))
                : Optional.empty();
    }

    private Optional<Diagnostic> misspeltVariable(
            VariableMeaning variable, StatementScope scope, Set<String> familiar) {
        if (scope.variables().size() > MOST_VARIABLES) {
            return Optional.empty();
        }
        List<String> candidates = scope.variables().stream()
                .filter(other -> other != variable
                        && (familiar.contains(other.name()) || isBetterEstablished(other, variable))
                        && Spelling.nearest(variable.name(), List.of(other.name()))
                                .isPresent()
                        && couldBeMeant(other, variable))
                .map(VariableMeaning::name)
                .toList();
        Optional<String> meant = Spelling.nearest(variable.name(), candidates);
        String message = quote(variable.name()) + " is a variable of its own, and stands for any object";
        return meant.map(name -> suggesting(meant, variable.first(), Code.SUSPECT_VARIABLE, message));
    }

    /**
     * Whether {@code one} is more likely than {@code other} to be spelt as intended. Of two similar names, the slip is
     * taken to be the rarer one, or else the later one. But a bound variable, and after that an argument of the action,
     * is always preferred.
     */
    private static boolean isBetterEstablished(VariableMeaning one, VariableMeaning other) {
        return Comparator.comparing((VariableMeaning variable) -> variable.binding() != Meaning.Binding.FREE)
                        .thenComparing(variable -> variable.first().eContainer().eContainingFeature()
                                == CcpPackage.Literals.EFFECT_STATEMENT__ACTION)
                        .thenComparingInt(variable -> variable.occurrences().size())
                        .thenComparingInt(
                                variable -> -Sources.span(variable.first()).offset())
                        .compare(one, other)
                > 0;
    }

    private boolean couldBeMeant(VariableMeaning meant, VariableMeaning written) {
        boolean marked = MARK.matcher(meant.name())
                .replaceFirst("")
                .equals(MARK.matcher(written.name()).replaceFirst(""));
        boolean inScope = meant.binding() == Meaning.Binding.FREE
                || written.occurrences().stream()
                        .allMatch(use -> EcoreUtil.isAncestor(meant.first().eContainer(), use));
        // An author who compares the two variables means them to be different.
        boolean compared = written.occurrences().stream()
                .anyMatch(use -> use.eContainer() instanceof Comparison pair
                        && (meant.occurrences().contains(pair.getLeft())
                                || meant.occurrences().contains(pair.getRight())));
        return !marked
                && inScope
                && !compared
                && !Collections.disjoint(resolver().valuesOf(meant), resolver().valuesOf(written));
    }

    /**
     * Points out objects that look like variables. Adding the object {@code c} to a type silently turns the variable
     * {@code c} of every law into that object.
     */
    private void checkObjects(StatementScope scope) {
        Optional<VariableMeaning> neighbour = scope.freeVariables().stream()
                .filter(variable -> isOneLetter(variable.name()))
                .findFirst();
        Set<String> reported = new HashSet<>();
        scope.meanings().forEach((argument, meaning) -> {
            String name = argument.getName();
            if (meaning instanceof Meaning.Listed listed
                    && neighbour.isPresent()
                    && isOneLetter(name)
                    && reported.add(name)) {
                String message =
                        quote(name) + " is an object, so the statement is about that object alone; did you mean a"
                                + " variable like " + quote(neighbour.get().name()) + "?";
                report(on(argument, Code.SUSPECT_OBJECT, message)
                        .withRelated(quote(name) + " is listed here", Sources.span(listed.listing())));
            }
        });
    }

    private static boolean isOneLetter(String name) {
        return name.codePointCount(0, name.length()) == 1 && Character.isLetter(name.codePointAt(0));
    }
}
