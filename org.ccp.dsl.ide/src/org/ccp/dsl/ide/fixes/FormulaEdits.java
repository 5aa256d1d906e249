package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Disjunction;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.Equivalence;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Implication;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TruthValue;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;

/** Makes edits within formulas. They add parentheses only where the meaning would otherwise change. */
final class FormulaEdits {
    private FormulaEdits() {}

    /** Whether the formula's main connective is binary. */
    static boolean isCompound(Formula formula) {
        return formula instanceof Conjunction || isLooserThanAnd(formula);
    }

    static boolean isLooserThanAnd(Formula formula) {
        return formula instanceof Disjunction || formula instanceof Implication || formula instanceof Equivalence;
    }

    /** Whether it ends in a quantifier, which would take in any text that is added after it. */
    static boolean endsOpen(Formula formula) {
        if (formula instanceof Negation || isCompound(formula)) {
            List<EObject> operands = formula.eContents();
            return endsOpen((Formula) operands.get(operands.size() - 1));
        }
        return formula instanceof Quantifier;
    }

    static List<TextEdit> parenthesise(EObject first, EObject last) {
        return List.of(FixContext.before(first, "("), FixContext.after(last, ")"));
    }

    /**
     * Adds a conjunct at the end of a formula, which must not be followed by more of an enclosing formula. If the
     * formula is just {@code true}, the conjunct replaces it.
     */
    static List<TextEdit> conjoin(FixContext context, Formula formula, String conjunct) {
        if (formula instanceof TruthValue truth && truth.isValue()) {
            return List.of(FixContext.replace(formula, conjunct));
        }
        List<TextEdit> edits = new ArrayList<>();
        if (isLooserThanAnd(formula) || endsOpen(formula)) {
            edits.addAll(parenthesise(formula, formula));
        }
        edits.add(FixContext.after(formula, context.style().and() + conjunct));
        return edits;
    }

    static List<TextEdit> addToSignature(FixContext context, SymbolDeclaration symbol, String conjunct) {
        return symbol.getSignature() == null
                ? List.of(TextEdit.insert(Sources.span(symbol).end() - 1, ", " + conjunct))
                : conjoin(context, Formulas.ungrouped(symbol.getSignature()), conjunct);
    }

    /** Takes a conjunct out of its conjunction, together with one sign. */
    static TextEdit removeConjunct(Formula conjunct) {
        if (!(conjunct.eContainer() instanceof Conjunction conjunction)) {
            return conjunct.eContainer() instanceof Formula group
                    ? removeConjunct(group)
                    : FixContext.replace(conjunct, "true");
        }
        return removeItem(conjunction.getOperands(), conjunction.getOperands().indexOf(conjunct));
    }

    /** Takes one of several items out of their list, together with one separator. */
    static TextEdit removeItem(List<? extends EObject> items, int index) {
        Span own = Sources.span(items.get(index));
        return index == 0
                ? TextEdit.delete(own.offset(), Sources.span(items.get(1)).offset())
                : TextEdit.delete(Sources.span(items.get(index - 1)).end(), own.end());
    }

    static List<TextEdit> rename(VariableMeaning variable, String name) {
        return variable.occurrences().stream()
                .map(occurrence -> FixContext.replace(occurrence, name))
                .toList();
    }

    /**
     * The text of an equation's body, with the arguments of a use in place of its parameters. A quantified variable
     * that would capture one of those arguments is renamed.
     */
    static String instantiate(FixContext context, Equation equation, Application use) {
        List<String> arguments = use.getArguments().stream().map(Sources::name).toList();
        Set<String> taken = new HashSet<>(arguments);
        List<TextEdit> edits = new ArrayList<>();
        for (VariableMeaning variable : context.resolver().scope(equation).variables()) {
            int position = equation.getHead().getArguments().indexOf(variable.first());
            if (variable.binding() == Meaning.Binding.PARAMETER && position < arguments.size()) {
                edits.addAll(rename(variable, arguments.get(position)));
            } else if (arguments.contains(variable.name())) {
                String fresh = context.freshVariable(taken, equation);
                taken.add(fresh);
                edits.addAll(rename(variable, fresh));
            }
        }
        int bodyStart = Sources.span(equation.getBody()).offset();
        edits.removeIf(edit -> edit.span().offset() < bodyStart);
        return context.text(equation.getBody(), edits);
    }
}
