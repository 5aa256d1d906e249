package org.ccp.dsl.validation;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Slot;
import org.eclipse.xtext.validation.Check;

/** Names that stand where their kind does not belong, or with the wrong number of arguments. */
final class KindValidator extends ConceptValidator {
    @Check
    void namesFitTheirPlaces(SourceStatement statement) {
        Resolver resolver = resolver();
        Set<Declaration> misplaced = new HashSet<>();
        for (Reference reference : resolver.scope(statement).references()) {
            resolver.target(reference).ifPresent(target -> {
                Optional<Diagnostic> fault = misplacement(reference, target, statement);
                if (fault.isEmpty()) {
                    checkArity(reference, target);
                } else if (misplaced.add(target)) {
                    report(fault.get());
                }
            });
        }
    }

    private Optional<Diagnostic> misplacement(Reference reference, Declaration target, SourceStatement statement) {
        Place place = Place.of(reference);
        Slot slot = Slot.of(reference);
        Kind kind = Kind.of(target);
        if (!place.allows(kind)) {
            return Optional.of(
                    against(target, reference, code(place, kind), whatIs(target) + ", but " + rule(place, kind)));
        }
        if (slot == Slot.STATIC_FORMULA && kind.isFluent()) {
            String message =
                    whatIs(target) + ", but an Axiom is about static relations; for fluents, write a Constraint";
            return Optional.of(against(target, reference, Code.FLUENT_IN_AXIOM, message));
        }
        return statement instanceof FactsStatement facts ? stranger(reference, target, facts) : Optional.empty();
    }

    private Optional<Diagnostic> stranger(Reference reference, Declaration target, FactsStatement facts) {
        return resolver()
                .target(facts.getRelation())
                .filter(relation -> relation != target && Place.FACTS.allows(Kind.of(relation)))
                .map(relation -> on(
                                reference,
                                Code.WRONG_KIND,
                                "these are the facts of " + quote(relation.getName()) + ", so "
                                        + quote(target.getName()) + " needs a Facts statement of its own")
                        .with(new Detail.Suggestion(relation.getName())));
    }

    private static Code code(Place place, Kind kind) {
        if (place == Place.SIGNATURE) {
            return Code.BAD_SIGNATURE;
        }
        return place == Place.CONCLUSION && kind != Kind.ACTION ? Code.NON_PRIMITIVE_HEAD : Code.WRONG_KIND;
    }

    private static String rule(Place place, Kind kind) {
        if (kind == Kind.QUANTITY && (place == Place.FORMULA || place == Place.INITIAL)) {
            return "only Facts can give it values, and only a Cost can use them";
        }
        return switch (place) {
            case TYPE -> "a type is needed here";
            case SIGNATURE -> "a signature holds only types and inequalities";
            case DEFINED -> "Defined is for complex fluents and static relations";
            case ACTION -> "an action is needed here";
            case FACTS -> "Facts is for static relations and quantities";
            case COST -> "a cost adds up numbers and quantities";
            case CONCLUSION -> "only a primitive fluent can be caused";
            case INITIAL -> kind == Kind.COMPLEX
                    ? "an initial state lists only primitive ones: the definition gives this one its value"
                    : "an initial state lists primitive fluents and static relations";
            case FORMULA -> "a formula is about fluents, static relations and types";
        };
    }

    private void checkArity(Reference reference, Declaration target) {
        int arity = target instanceof SymbolDeclaration symbol
                ? symbol.getParameters().size()
                : 1;
        if (reference.eContainer() instanceof Application atom
                && atom.getArguments().size() != arity) {
            int given = atom.getArguments().size();
            String message = Wording.pattern(target) + " takes " + Wording.count(arity, "argument")
                    + ", but here it has " + (given == 0 ? "none" : given);
            report(against(target, atom, Code.ARITY, message));
        }
    }
}
