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
import org.ccp.dsl.scoping.Meaning.Variable;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** Fixes for names that mean something other than their author thought, and for parameters that mean nothing. */
final class SlipFixes {
    /** A longer list of facts would not fit the preview of a fix. */
    private static final int MOST_FACTS = 1000;

    private SlipFixes() {}

    /** The language has no arithmetic, so a static relation has to say which numbers differ by the amount. */
    static void relateNumbers(Draft draft, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.detail() instanceof Detail.Subtraction subtraction
                && subtraction.minuend().isPresent()
                && Draft.statementOf(diagnostic.subject()) instanceof LawStatement law)) {
            return;
        }
        Resolver resolver = draft.resolver();
        Variable lower = variable(draft, diagnostic.subject());
        Variable higher = variable(draft, subtraction.minuend().orElseThrow());
        String relation = unusedName(draft, subtraction.amount() == 1 ? "next" : "plus" + subtraction.amount());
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
        String fresh = draft.freshVariable(Set.of(), law);
        String atom = relation + "(" + fresh + ", " + higher.name() + ")";
        String signature = resolver.typesOf(lower).get(0).getName() + "(" + fresh + ")"
                + draft.style().and() + resolver.typesOf(higher).get(0).getName() + "(" + higher.name() + ")";
        List<TextEdit> edits = new ArrayList<>(FormulaEdits.rename(lower, fresh));
        edits.addAll(FormulaEdits.conjoin(draft, law.getCondition(), atom));
        edits.add(draft.addBefore(
                law,
                List.of(
                        draft.style().statement(Keyword.STATIC, atom, signature),
                        draft.style().statement(Keyword.FACTS, relation, "{" + String.join(", ", facts) + "}"))));
        proposals.add(
                "Say " + higher.name() + " minus " + subtraction.amount() + " with a static relation " + atom, edits);
    }

    private static String unusedName(Draft draft, String wished) {
        return Stream.iterate(wished, name -> name + "_")
                .filter(name -> draft.resolver().declarations().find(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    static void keepAsVariable(Draft draft, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.detail() instanceof Detail.Subtraction) {
            String fresh = draft.freshVariable(Set.of(), diagnostic.subject());
            proposals.add(
                    "Keep it a variable of its own, named '" + fresh + "'",
                    FormulaEdits.rename(variable(draft, diagnostic.subject()), fresh));
        }
    }

    private static Variable variable(Draft draft, EObject argument) {
        return (Variable) draft.resolver().meaning((Argument) argument);
    }

    static void turnObjectIntoVariable(Draft draft, Diagnostic diagnostic, Proposals proposals) {
        Argument object = (Argument) diagnostic.subject();
        String fresh = draft.freshVariable(Set.of(), object);
        proposals.add(
                "Change '" + object.getName() + "' to the variable '" + fresh + "' in this statement",
                draft.resolver().scope(object).meanings().keySet().stream()
                        .filter(argument -> argument.getName().equals(object.getName()))
                        .map(argument -> Draft.replace(argument, fresh))
                        .toList());
    }

    /** Takes the parameter out of the declaration, and its argument out of every use. */
    static void removeParameter(Draft draft, Diagnostic diagnostic, Proposals proposals) {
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
            draft.resolver()
                    .signature(symbol)
                    .testsOf(parameter.getName())
                    .forEach(test -> edits.add(FormulaEdits.removeConjunct(test)));
        }
        for (Application use : DeclarationFixes.uses(draft, symbol.getName())) {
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
