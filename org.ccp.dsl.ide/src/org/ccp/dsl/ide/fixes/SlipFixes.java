package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** Fixes for names that mean something other than their author thought, and for parameters that mean nothing. */
final class SlipFixes {
    /** A longer list of facts would not fit the preview of a fix. */
    private static final int MOST_FACTS = 1000;

    private SlipFixes() {}

    /**
     * Replaces a name such as {@code n-1} with a new variable. The language has no arithmetic, so the fix also adds a
     * static relation that lists the pairs of numbers with that difference.
     */
    static void relateNumbers(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.detail() instanceof Detail.Subtraction subtraction
                && subtraction.minuend().isPresent()
                && FixContext.statementOf(diagnostic.subject()) instanceof LawStatement law)) {
            return;
        }
        Resolver resolver = context.resolver();
        VariableMeaning lower = variable(context, diagnostic.subject());
        VariableMeaning higher = variable(context, subtraction.minuend().orElseThrow());
        String relation = unusedName(context, subtraction.amount() == 1 ? "next" : "plus" + subtraction.amount());
        Set<String> lowerValues = resolver.valuesOf(lower);
        List<String> facts = new ArrayList<>();
        for (String value : resolver.valuesOf(higher)) {
            String less =
                    value.matches("\\d{1,18}") ? String.valueOf(Long.parseLong(value) - subtraction.amount()) : "";
            if (lowerValues.contains(less)) {
                facts.add(relation + "(" + less + ", " + value + ")");
            }
        }
        if (facts.isEmpty()
                || facts.size() > MOST_FACTS
                || resolver.typesOf(lower).isEmpty()
                || resolver.typesOf(higher).isEmpty()) {
            return;
        }
        String fresh = context.freshVariable(Set.of(), law);
        String atom = relation + "(" + fresh + ", " + higher.name() + ")";
        String signature = resolver.typesOf(lower).get(0).getName() + "(" + fresh + ")"
                + context.style().and() + resolver.typesOf(higher).get(0).getName() + "(" + higher.name() + ")";
        List<TextEdit> edits = new ArrayList<>(FormulaEdits.rename(lower, fresh));
        edits.addAll(FormulaEdits.conjoin(context, law.getCondition(), atom));
        edits.add(context.addBefore(
                law,
                List.of(
                        context.style().statement(Keyword.STATIC, atom, signature),
                        context.style().statement(Keyword.FACTS, relation, "{" + String.join(", ", facts) + "}"))));
        proposals.add(
                "Say " + higher.name() + " minus " + subtraction.amount() + " with a static relation " + atom, edits);
    }

    private static String unusedName(FixContext context, String wished) {
        return Stream.iterate(wished, name -> name + "_")
                .filter(name -> context.resolver().declarations().find(name).isEmpty())
                .findFirst()
                .orElseThrow();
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
        for (Application use : DeclarationFixes.uses(context, symbol.getName())) {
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
