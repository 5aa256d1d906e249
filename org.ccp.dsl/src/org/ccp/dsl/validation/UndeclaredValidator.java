package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Inclusion;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** Unknown names and numbers. One declaration would mend all uses of a name, so only the first is reported. */
final class UndeclaredValidator extends ConceptValidator {
    @Check
    void namesAreDeclared(Model model) {
        Resolver resolver = resolver();
        Map<String, List<Reference>> uses = new LinkedHashMap<>();
        for (SourceStatement statement : FileSet.of(model).statements()) {
            for (Reference reference : resolver.scope(statement).references()) {
                if (reference.getTarget() == null) {
                    uses.computeIfAbsent(Sources.name(reference), name -> new ArrayList<>())
                            .add(reference);
                }
            }
        }
        uses.keySet().removeIf(resolver.malformed()::mention);
        int searches = Spelling.SEARCHES;
        for (List<Reference> references : uses.values()) {
            report(unknownName(references.get(0), searches > 0).withRelated(later(references)));
            searches--;
        }
    }

    @Check
    void numbersAreListed(Model model) {
        Resolver resolver = resolver();
        if (!resolver.knowsAllObjects()) {
            return;
        }
        Map<String, List<Argument>> uses = new LinkedHashMap<>();
        for (SourceStatement statement : FileSet.of(model).statements()) {
            resolver.scope(statement).meanings().forEach((argument, meaning) -> {
                if (meaning instanceof Meaning.UnlistedNumber) {
                    uses.computeIfAbsent(argument.getName(), name -> new ArrayList<>())
                            .add(argument);
                }
            });
        }
        uses.forEach((number, arguments) ->
                report(on(arguments.get(0), Code.UNDECLARED, "no Domain lists the number " + number)
                        .withRelated(later(arguments))));
    }

    private Diagnostic unknownName(Reference reference, boolean search) {
        String name = Sources.name(reference);
        Place place = Place.of(reference);
        String message = "no " + place.wanted() + " named " + quote(name) + " is declared";
        Optional<String> meant =
                search ? Spelling.nearest(name, resolver().declarations().namesFor(place)) : Optional.empty();
        if (meant.isEmpty() && reference.eContainer() instanceof Inclusion) {
            return on(reference, Code.UNDECLARED, message + "; an object goes in braces, as in {" + name + "}");
        }
        return suggesting(meant, reference, Code.UNDECLARED, message);
    }

    private static List<Diagnostic.Related> later(List<? extends EObject> uses) {
        return uses.stream()
                .skip(1)
                .map(use -> new Diagnostic.Related("it is used here too", Sources.span(use)))
                .toList();
    }
}
