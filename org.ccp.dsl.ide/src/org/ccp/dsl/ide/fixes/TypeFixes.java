package org.ccp.dsl.ide.fixes;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.ObjectSet;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.TypePart;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;

/** Fixes that give a type more objects. */
final class TypeFixes {
    private TypeFixes() {}

    static void addObject(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof Argument argument
                && !(context.resolver().meaning(argument) instanceof Meaning.VariableMeaning)) {
            Optional<TypeDeclaration> wanted = context.resolver().positionType(argument);
            for (TypeDeclaration type : wanted.map(List::of).orElseGet(() -> TypeGuess.covering(context, List.of()))) {
                addObject(type, argument.getName(), proposals);
            }
        }
    }

    static void addObject(TypeDeclaration type, String object, Proposals proposals) {
        proposals.add("Add '" + object + "' to the type '" + type.getName() + "'", listing(type, object));
    }

    static void include(TypeDeclaration type, TypeDeclaration other, Proposals proposals) {
        proposals.add(
                "Add all of '" + other.getName() + "' to the type '" + type.getName() + "'",
                FixContext.after(lastPart(type), " + " + other.getName()));
    }

    static TextEdit listing(TypeDeclaration type, String object) {
        if (!(lastPart(type) instanceof ObjectSet set)) {
            return FixContext.after(lastPart(type), " + {" + object + "}");
        }
        if (set.getMembers().isEmpty()) {
            return TextEdit.insert(Sources.span(set).offset() + 1, object);
        }
        Member last = set.getMembers().get(set.getMembers().size() - 1);
        if (last.getLast() != null && Names.isNumber(object) && object.equals(successor(last.getLast()))) {
            int digits = last.getLast().length();
            return new TextEdit(new Span(Sources.span(last).end() - digits, digits), object);
        }
        return FixContext.after(last, ", " + object);
    }

    private static String successor(String number) {
        return new BigInteger(number).add(BigInteger.ONE).toString();
    }

    private static TypePart lastPart(TypeDeclaration type) {
        return type.getParts().get(type.getParts().size() - 1);
    }
}
