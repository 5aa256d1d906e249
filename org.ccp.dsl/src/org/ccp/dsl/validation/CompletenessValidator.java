package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.Declarations;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Every action has a precondition, and every complex fluent a definition. */
final class CompletenessValidator extends ConceptValidator {
    @Check
    void actionsHavePreconditions(Model model) {
        for (Declaration action : lacking(model, PrecondStatement.class, Kind.ACTION)) {
            String message = "the action " + quote(action.getName()) + " has no precondition; if it needs none, write "
                    + "Precond(" + Wording.pattern(action) + ", true)";
            report(onName(action, Code.MISSING_PRECOND, message));
        }
    }

    @Check
    void complexFluentsAreDefined(Model model) {
        for (Declaration fluent : lacking(model, DefinedStatement.class, Kind.COMPLEX)) {
            String message = "the complex fluent " + quote(fluent.getName()) + " has no definition; add Defined("
                    + Wording.pattern(fluent) + ", ...)";
            report(onName(fluent, Code.MISSING_DEFINITION, message));
        }
    }

    /**
     * The declarations that lack their {@code Precond} or {@code Defined}. A declaration is not listed if its statement
     * seems to be there but is malformed, misspells the name or uses the other keyword, since that is reported as an
     * error of its own.
     */
    private List<Declaration> lacking(Model model, Class<? extends Equation> kind, Kind needing) {
        Declarations declarations = resolver().declarations();
        List<Declaration> needy = declarations.all().stream()
                .filter(declaration -> Kind.of(declaration) == needing)
                .toList();
        List<String> candidates = needy.stream().map(Declaration::getName).toList();
        Set<String> covered = new HashSet<>();
        List<String> unknown = new ArrayList<>();
        for (Equation equation : FileSet.of(model).statements(Equation.class)) {
            Reference head = equation.getHead().getSymbol();
            if (head.getTarget() != null && Kind.of(head.getTarget()) == needing) {
                covered.add(Sources.name(head));
            }
            if (head.getTarget() == null && kind.isInstance(equation)) {
                unknown.add(Sources.name(head));
            }
        }
        unknown.stream().limit(Spelling.SEARCHES).forEach(name -> Spelling.nearest(name, candidates)
                .ifPresent(covered::add));
        return needy.stream()
                .filter(declaration ->
                        !covered.contains(declaration.getName()) && !declarations.isRepeated(declaration))
                .filter(declaration -> !resolver().malformed().mention(declaration.getName()))
                .toList();
    }
}
