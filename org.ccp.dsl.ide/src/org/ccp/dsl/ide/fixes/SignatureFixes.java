package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Sources;

/** Fixes that make each parameter a variable of its own, with one type. */
final class SignatureFixes {
    private static final int MOST_TYPES = 5;

    private SignatureFixes() {}

    static void addType(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof Argument parameter
                && parameter.eContainer() instanceof SymbolDeclaration symbol
                && context.resolver()
                        .signature(symbol)
                        .testsOf(parameter.getName())
                        .isEmpty()) {
            List<WrittenTerm> arguments = DeclarationFixes.argumentsAt(
                    DeclarationFixes.uses(context, symbol),
                    symbol.getParameters().indexOf(parameter),
                    symbol.getParameters().size());
            for (TypeDeclaration type : TypeGuess.covering(context, arguments).stream()
                    .limit(MOST_TYPES)
                    .toList()) {
                String test = type.getName() + "(" + parameter.getName() + ")";
                proposals.add("Add " + test + " to the signature", FormulaEdits.addToSignature(context, symbol, test));
            }
        }
    }

    static void dropType(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof Application second
                && diagnostic.detail() instanceof Detail.Conflict conflict
                && conflict.other() instanceof Application first) {
            for (Application test : List.of(second, first)) {
                proposals.add("Remove " + Sources.text(test), FormulaEdits.removeConjunct(test));
            }
        }
    }

    static void renameParameter(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.subject() instanceof Argument parameter
                && context.resolver().meaning(parameter) instanceof Meaning.VariableMeaning variable)) {
            return;
        }
        String name = parameter.getName();
        String fresh = context.freshVariable(Set.of(), parameter);
        if (variable.first() != parameter
                && StatementScope.parameters(FixContext.statementOf(parameter)).contains(parameter)) {
            proposals.add("Rename this '" + name + "' to '" + fresh + "'", separate(context, parameter, fresh));
        } else if (Names.isNumber(name)
                || context.resolver().types().listing(name).isPresent()) {
            proposals.add(
                    "Rename the variable '" + name + "' to '" + fresh + "'", FormulaEdits.rename(variable, fresh));
        }
    }

    /**
     * Renames the repeat of a parameter. The second type test of that name is renamed with it. If there is only one
     * test, a copy is added for the new name.
     */
    private static List<TextEdit> separate(FixContext context, Argument repeated, String fresh) {
        List<TextEdit> edits = new ArrayList<>(List.of(FixContext.replace(repeated, fresh)));
        if (repeated.eContainer() instanceof SymbolDeclaration symbol) {
            List<Application> tests = context.resolver().signature(symbol).testsOf(repeated.getName());
            if (tests.size() > 1) {
                edits.add(FixContext.replace(tests.get(1).getArguments().get(0), fresh));
            } else if (tests.size() == 1) {
                String test = Sources.name(tests.get(0).getSymbol()) + "(" + fresh + ")";
                edits.addAll(FormulaEdits.addToSignature(context, symbol, test));
            }
        }
        return edits;
    }
}
