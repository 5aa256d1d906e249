package org.ccp.dsl.validation;

import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.Types;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Types whose objects cannot be worked out. */
final class TypeValidator extends ConceptValidator {
    @Check
    void typesAreFinite(Model model) {
        for (Types.Fault fault : Resolver.of(model).types().faults()) {
            Code code = fault.obstacle() == Types.UnresolvedPart.CYCLE ? Code.WRONG_KIND : Code.LIMIT;
            report(on(fault.part(), code, message(fault)));
        }
    }

    private static String message(Types.Fault fault) {
        String type = EcoreUtil2.getContainerOfType(fault.part(), TypeDeclaration.class)
                .getName();
        String part = Sources.text(fault.part());
        return switch (fault.obstacle()) {
            case CYCLE -> "the type " + quote(type) + " includes itself"
                    + (part.equals(type) ? "" : " through " + quote(part));
            case TOO_MANY_OBJECTS -> "with " + part + " the types hold more than " + Limits.format(Limits.OBJECTS)
                    + " objects in all, which is the limit";
            case TOO_DEEP -> "types include one another more than " + Limits.NESTING
                    + " levels deep, which is the limit";
            case NUMBER_TOO_LONG -> "a number in this range has more than " + Limits.RANGE_DIGITS
                    + " digits, which is the limit";
        };
    }
}
