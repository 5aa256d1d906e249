package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.scoping.Types;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/** Objects and variables that do not fit the positions they stand in. */
final class ArgumentValidator extends ConceptValidator {
    @Check
    void argumentsFitTheirPositions(SourceStatement statement) {
        Resolver resolver = resolver();
        if (statement instanceof Declaration || !resolver.knowsAllObjects()) {
            return;
        }
        StatementScope scope = resolver.scope(statement);
        scope.meanings().forEach((argument, meaning) -> {
            if (meaning instanceof Meaning.Listed) {
                checkObject(argument, resolver);
            }
        });
        boolean open =
                Keyword.of(statement).filter(Keyword::allowsFreeVariables).isPresent();
        for (VariableMeaning variable : scope.variables()) {
            if (variable.binding() != Binding.FREE) {
                checkBound(variable, resolver);
            } else if (open) {
                partsOf(variable, statement).stream()
                        .flatMap(occurrences -> clash(variable, occurrences, resolver).stream())
                        .findFirst()
                        .ifPresent(this::report);
            }
        }
    }

    private void checkObject(Argument object, Resolver resolver) {
        certainType(object, resolver)
                .filter(type -> !resolver.types().objects(type).contains(object.getName()))
                .ifPresent(type -> report(mismatch(object, type, "does not list " + quote(object.getName()))));
    }

    /**
     * Reports a bound variable only where none of its values fits the position. If some values fit, a guard in the
     * formula may keep the others out. An empty type says nothing about what would fit it.
     */
    private void checkBound(VariableMeaning variable, Resolver resolver) {
        Types types = resolver.types();
        Optional<TypeDeclaration> own = certainType(variable.first(), resolver);
        if (own.isEmpty()
                || types.objects(own.get()).isEmpty()
                || resolver.listingAt(variable.first(), variable.name()).isPresent()) {
            return;
        }
        Set<TypeDeclaration> seen = new HashSet<>(Set.of(own.get()));
        for (Argument occurrence : variable.occurrences()) {
            Optional<TypeDeclaration> wanted = certainType(occurrence, resolver)
                    .filter(seen::add)
                    .filter(type -> !types.objects(type).isEmpty());
            if (wanted.isPresent() && Collections.disjoint(types.objects(own.get()), types.objects(wanted.get()))) {
                report(mismatch(occurrence, wanted.get(), sharesNothing(variable, List.of(own.get()))));
                return;
            }
        }
    }

    /** The variable's occurrences in each of the laws that the statement is short for, which is one for each literal. */
    private static List<List<Argument>> partsOf(VariableMeaning variable, SourceStatement statement) {
        if (!(statement instanceof LawStatement law)) {
            return List.of(variable.occurrences());
        }
        Map<Formula, List<Argument>> parts = new LinkedHashMap<>();
        List<Argument> shared = variable.occurrences().stream()
                .filter(use -> !EcoreUtil.isAncestor(law.getHead(), use))
                .toList();
        Set<Formula> literals = new HashSet<>(Formulas.conjuncts(law.getHead()));
        for (Argument use : variable.occurrences()) {
            for (EObject node = use; node != law; node = node.eContainer()) {
                if (node instanceof Formula literal && literals.contains(literal)) {
                    parts.computeIfAbsent(literal, key -> new ArrayList<>(shared))
                            .add(use);
                }
            }
        }
        return parts.isEmpty() ? List.of(shared) : List.copyOf(parts.values());
    }

    /** An empty type is no fault. The statement then has no instances. */
    private static Optional<Diagnostic> clash(VariableMeaning variable, List<Argument> occurrences, Resolver resolver) {
        List<TypeDeclaration> seen = new ArrayList<>();
        for (Argument occurrence : occurrences) {
            Optional<TypeDeclaration> wanted = certainType(occurrence, resolver)
                    .filter(type -> !seen.contains(type)
                            && !resolver.types().objects(type).isEmpty());
            if (wanted.isPresent()) {
                if (!overlap(wanted.get(), seen, resolver.types())) {
                    return Optional.of(mismatch(occurrence, wanted.get(), sharesNothing(variable, seen)));
                }
                seen.add(wanted.get());
            }
        }
        return Optional.empty();
    }

    private static boolean overlap(TypeDeclaration type, List<TypeDeclaration> others, Types types) {
        return types.objects(type).stream().anyMatch(object -> others.stream()
                .allMatch(other -> types.objects(other).contains(object)));
    }

    private static Optional<TypeDeclaration> certainType(Argument argument, Resolver resolver) {
        return resolver.positionType(argument).filter(resolver.types()::isCertain);
    }

    private static String sharesNothing(VariableMeaning variable, List<TypeDeclaration> types) {
        String names = Wording.enumerate(
                types.stream().map(type -> quote(type.getName())).toList());
        return "has no object in common with " + names + ", the type" + (types.size() == 1 ? "" : "s") + " of "
                + quote(variable.name());
    }

    private static Diagnostic mismatch(Argument argument, TypeDeclaration type, String reason) {
        Application atom = (Application) argument.eContainer();
        String message = "argument " + (atom.getArguments().indexOf(argument) + 1) + " of "
                + quote(Sources.name(atom.getSymbol())) + " has the type " + quote(type.getName()) + ", which "
                + reason;
        return against(type, argument, Code.TYPE_MISMATCH, message);
    }
}
