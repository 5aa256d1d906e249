package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.scoping.Types;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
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
                checkFree(variable, resolver);
            }
        }
    }

    private void checkObject(Argument object, Resolver resolver) {
        certainType(object, resolver)
                .filter(type -> !resolver.types().objects(type).contains(object.getName()))
                .ifPresent(type -> mismatch(object, type, "does not list " + quote(object.getName())));
    }

    /**
     * Reports a bound variable only where none of its values fits the position. If some values fit, a guard in the
     * formula may keep the others out.
     */
    private void checkBound(VariableMeaning variable, Resolver resolver) {
        Types types = resolver.types();
        Optional<TypeDeclaration> own = certainType(variable.first(), resolver);
        if (own.isEmpty()
                || types.objects(own.get()).isEmpty()
                || types.listing(variable.name()).isPresent()) {
            return;
        }
        Set<TypeDeclaration> seen = new HashSet<>(Set.of(own.get()));
        for (Argument occurrence : variable.occurrences()) {
            Optional<TypeDeclaration> wanted = certainType(occurrence, resolver).filter(seen::add);
            if (wanted.isPresent() && Collections.disjoint(types.objects(own.get()), types.objects(wanted.get()))) {
                mismatch(occurrence, wanted.get(), sharesNothing(variable, List.of(own.get())));
                return;
            }
        }
    }

    private void checkFree(VariableMeaning variable, Resolver resolver) {
        List<TypeDeclaration> seen = new ArrayList<>();
        for (Argument occurrence : variable.occurrences()) {
            Optional<TypeDeclaration> wanted = certainType(occurrence, resolver).filter(type -> !seen.contains(type));
            if (wanted.isPresent()) {
                if (!overlap(wanted.get(), seen, resolver.types())) {
                    String reason = seen.isEmpty()
                            ? "has no object for " + quote(variable.name())
                            : sharesNothing(variable, seen);
                    mismatch(occurrence, wanted.get(), reason);
                    return;
                }
                seen.add(wanted.get());
            }
        }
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

    private void mismatch(Argument argument, TypeDeclaration type, String reason) {
        Application atom = (Application) argument.eContainer();
        String message = "argument " + (atom.getArguments().indexOf(argument) + 1) + " of "
                + quote(Sources.name(atom.getSymbol())) + " has the type " + quote(type.getName()) + ", which "
                + reason;
        report(against(type, argument, Code.TYPE_MISMATCH, message));
    }
}
