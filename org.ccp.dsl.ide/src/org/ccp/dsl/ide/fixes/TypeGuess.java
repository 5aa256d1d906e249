package org.ccp.dsl.ide.fixes;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Sources;

/** Infers a type from the way in which terms are used. */
final class TypeGuess {
    private TypeGuess() {}

    /** The types that contain every object that the arguments are known to stand for, the smallest first. */
    static List<TypeDeclaration> covering(FixContext context, List<? extends WrittenTerm> arguments) {
        Resolver resolver = context.resolver();
        Set<String> values = new HashSet<>();
        arguments.forEach(argument -> values.addAll(knownValues(resolver, argument)));
        return context.analysis().files().statements(TypeDeclaration.class).stream()
                .filter(type -> resolver.types().objects(type).containsAll(values))
                .sorted(Comparator.comparingInt(type ->
                        values.isEmpty() ? 0 : resolver.types().objects(type).size()))
                .toList();
    }

    /**
     * The objects that an argument may stand for. For a variable, these are the objects that fit all its typed
     * positions, or none if it has no such position.
     */
    private static Set<String> knownValues(Resolver resolver, WrittenTerm argument) {
        if (argument instanceof Arithmetic arithmetic) {
            // The result of arithmetic most likely has the type of its variables.
            return arithmetic.getOperands().stream()
                    .filter(operand -> resolver.meaning(operand) instanceof Meaning.VariableMeaning)
                    .flatMap(operand -> knownValues(resolver, operand).stream())
                    .collect(Collectors.toSet());
        }
        if (!(resolver.meaning(argument) instanceof Meaning.VariableMeaning variable)) {
            return Set.of(Sources.name(argument));
        }
        List<TypeDeclaration> types = variable.occurrences().stream()
                .flatMap(occurrence -> resolver.positionType(occurrence).stream())
                .distinct()
                .toList();
        Set<String> values = new HashSet<>();
        types.stream()
                .findFirst()
                .ifPresent(type -> values.addAll(resolver.types().objects(type)));
        types.forEach(type -> values.retainAll(resolver.types().objects(type)));
        return values;
    }
}
