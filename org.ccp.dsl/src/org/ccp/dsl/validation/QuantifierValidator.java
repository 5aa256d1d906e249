package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Disjunction;
import org.ccp.dsl.ccp.Equivalence;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Implication;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/** Quantifiers that probably reach further to the right than their author thinks. */
final class QuantifierValidator extends ConceptValidator {
    @Check
    void scopesAreEvident(SourceStatement statement) {
        for (Quantifier quantifier : resolver().scope(statement).quantifiers()) {
            lastOperand(quantifier.getBody()).ifPresent(operand -> checkOperand(operand, quantifier));
        }
    }

    private static Optional<Formula> lastOperand(Formula body) {
        boolean compound = body instanceof Conjunction
                || body instanceof Disjunction
                || body instanceof Implication
                || body instanceof Equivalence;
        List<EObject> operands = body.eContents();
        return compound ? Optional.of((Formula) operands.get(operands.size() - 1)) : Optional.empty();
    }

    private void checkOperand(Formula operand, Quantifier quantifier) {
        List<VariableMeaning> variables = prefix(quantifier);
        boolean used = variables.stream()
                .flatMap(variable -> variable.occurrences().stream())
                .anyMatch(occurrence -> EcoreUtil.isAncestor(operand, occurrence));
        if (!used) {
            String name = quantifier.getVariable().getName();
            String binder = (quantifier.isUniversal() ? "forall(" : "exists(") + name + ", "
                    + Sources.name(quantifier.getType()) + ")";
            String message = "this is inside " + binder + ", which extends as far right as it can, yet it does not use "
                    + quote(name) + "; add parentheses to show what you mean";
            report(on(operand, Code.QUANTIFIER_SCOPE, message).with(new Detail.Conflict(quantifier)));
        }
    }

    /** The variables of a quantifier and of those just before it, which share its body. */
    private List<VariableMeaning> prefix(Quantifier innermost) {
        List<VariableMeaning> variables = new ArrayList<>();
        for (EObject node = innermost;
                node instanceof Quantifier || node instanceof Negation;
                node = node.eContainer()) {
            if (node instanceof Quantifier quantifier) {
                variables.add((VariableMeaning) resolver().meaning(quantifier.getVariable()));
            }
        }
        return variables;
    }
}
