package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Notation;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Fixes that add a quantifier, or show how far one reaches. */
final class QuantifierFixes {
    private QuantifierFixes() {}

    static void quantify(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Argument variable = (Argument) diagnostic.subject();
        SourceStatement statement = FixContext.statementOf(variable);
        List<TypeDeclaration> types = TypeGuess.covering(context, List.of(variable));
        Formula body = closedFormula(statement)
                .filter(formula -> EcoreUtil.isAncestor(formula, variable))
                .orElse(null);
        if (types.isEmpty() || body == null) {
            return;
        }
        boolean likelyUniversal = statement instanceof AxiomStatement;
        Notation notation = context.style().notation();
        for (boolean universal : new boolean[] {likelyUniversal, !likelyUniversal}) {
            String quantifier = (universal ? notation.forall() : notation.exists()) + "(" + variable.getName() + ", "
                    + types.get(0).getName() + ")";
            List<TextEdit> edits = new ArrayList<>(List.of(FixContext.before(body, quantifier + " ")));
            if (FormulaEdits.isCompound(body)) {
                edits.addAll(FormulaEdits.parenthesise(body, body));
            }
            proposals.add("Quantify with " + quantifier, edits);
        }
    }

    private static Optional<Formula> closedFormula(SourceStatement statement) {
        if (statement instanceof Equation equation) {
            return Optional.of(equation.getBody());
        }
        if (statement instanceof ProblemStatement problem) {
            return Optional.of(problem.getGoal());
        }
        return statement instanceof AxiomStatement axiom ? Optional.of(axiom.getBody()) : Optional.empty();
    }

    static void parenthesise(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Quantifier quantifier = (Quantifier) ((Detail.Conflict) diagnostic.detail()).other();
        List<Argument> bound = new ArrayList<>();
        EObject prefix = quantifier;
        for (EObject node = quantifier;
                node instanceof Quantifier || node instanceof Negation;
                node = node.eContainer()) {
            prefix = node;
            if (node instanceof Quantifier outer) {
                bound.addAll(((Meaning.VariableMeaning) context.resolver().meaning(outer.getVariable())).occurrences());
            }
        }
        List<EObject> operands = quantifier.getBody().eContents();
        int last = operands.size() - 1;
        while (last > 0 && !holdsAny(operands.get(last), bound)) {
            last--;
        }
        proposals.add(
                "End the quantifier before " + Sources.text(operands.get(last + 1)),
                FormulaEdits.parenthesise(prefix, operands.get(last)));
        proposals.add(
                "Keep " + Sources.text(diagnostic.subject()) + " inside the quantifier",
                FormulaEdits.parenthesise(quantifier.getBody(), quantifier.getBody()));
    }

    private static boolean holdsAny(EObject operand, List<Argument> arguments) {
        return arguments.stream().anyMatch(argument -> EcoreUtil.isAncestor(operand, argument));
    }
}
