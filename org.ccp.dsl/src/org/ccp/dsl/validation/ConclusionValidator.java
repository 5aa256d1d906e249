package org.ccp.dsl.validation;

import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/**
 * Checks that effects and rules conclude a single literal, and that a {@code Functional} names a variable of its
 * atom.
 */
final class ConclusionValidator extends ConceptValidator {
    @Check
    void concludesALiteral(LawStatement law) {
        Formula head = law.getHead();
        if (Formulas.atomOfLiteral(head).isEmpty()) {
            String keyword = law instanceof EffectStatement ? "Effect" : "Causes";
            String advice = Formulas.ungrouped(head) instanceof Conjunction
                    ? "; write one " + keyword + " for each part of this conjunction"
                    : ", and this formula is neither";
            report(on(
                    head,
                    Code.NON_PRIMITIVE_HEAD,
                    keyword + " concludes one primitive fluent or its negation" + advice));
        }
    }

    @Check
    void valueIsAVariableOfTheAtom(FunctionalStatement functional) {
        Argument value = functional.getValue();
        Meaning meaning = resolver().meaning(value);
        boolean misplaced = meaning instanceof Meaning.Listed
                || meaning instanceof VariableMeaning variable && variable.first() == value;
        if (misplaced && resolver().symbol(functional.getAtom()).isPresent()) {
            String message = "Functional needs one of the variables of " + Sources.text(functional.getAtom()) + ", but "
                    + quote(value.getName())
                    + (meaning instanceof VariableMeaning ? " is not among them" : " is an object");
            report(on(value, Code.BAD_SIGNATURE, message));
        }
    }
}
