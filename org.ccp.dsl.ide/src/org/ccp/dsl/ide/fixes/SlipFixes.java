package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** Fixes for names that mean something other than their author thought, and for parameters that mean nothing. */
final class SlipFixes {
    private SlipFixes() {}

    static void subtract(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.detail() instanceof Detail.Subtraction subtraction) {
            proposals.add(
                    "Write " + subtraction.spaced(),
                    FormulaEdits.rename(variable(context, diagnostic.subject()), subtraction.spaced()));
        }
    }

    static void keepAsVariable(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.detail() instanceof Detail.Subtraction) {
            String fresh = context.freshVariable(Set.of(), diagnostic.subject());
            proposals.add(
                    "Keep it a variable of its own, named '" + fresh + "'",
                    FormulaEdits.rename(variable(context, diagnostic.subject()), fresh));
        }
    }

    private static VariableMeaning variable(FixContext context, EObject argument) {
        return (VariableMeaning) context.resolver().meaning((Argument) argument);
    }

    static void turnObjectIntoVariable(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Argument object = (Argument) diagnostic.subject();
        String fresh = context.freshVariable(Set.of(), object);
        proposals.add(
                "Change '" + object.getName() + "' to the variable '" + fresh + "' in this statement",
                context.resolver().scope(object).meanings().keySet().stream()
                        .filter(argument -> argument.getName().equals(object.getName()))
                        .map(argument -> FixContext.replace(argument, fresh))
                        .toList());
    }

    /** Takes the parameter out of the declaration, and its argument out of every use. */
    static void removeParameter(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.subject() instanceof Argument parameter
                && parameter.eContainer() instanceof SymbolDeclaration symbol)) {
            return;
        }
        int index = symbol.getParameters().indexOf(parameter);
        boolean only = symbol.getParameters().size() == 1;
        List<TextEdit> edits = new ArrayList<>();
        if (only) {
            edits.add(TextEdit.delete(
                    Sources.nameSpan(symbol).end(), Sources.span(symbol).end() - 1));
        } else {
            edits.add(FormulaEdits.removeItem(symbol.getParameters(), index));
            context.resolver()
                    .signature(symbol)
                    .testsOf(parameter.getName())
                    .forEach(test -> edits.add(FormulaEdits.removeConjunct(test)));
        }
        for (Application use : DeclarationFixes.uses(context, symbol)) {
            edits.add(
                    only
                            ? TextEdit.delete(
                                    Sources.span(use.getSymbol()).end(),
                                    Sources.span(use).end())
                            : FormulaEdits.removeItem(use.getArguments(), index));
        }
        proposals.add("Remove the parameter '" + parameter.getName() + "' from '" + symbol.getName() + "'", edits);
    }
}
