package org.ccp.dsl.validation;

import java.util.List;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.CausationStatement;
import org.ccp.dsl.ccp.Disjunction;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** Checks the statements about causes: what they conclude, the variable of a {@code Functional}, and the kind of causation. */
final class ConclusionValidator extends ConceptValidator {
    @Check
    void concludesLiterals(LawStatement law) {
        String keyword = Keyword.of(law).orElseThrow().word();
        for (Formula part : Formulas.forbids(law) ? List.<Formula>of() : Formulas.conjuncts(law.getHead())) {
            if (Formulas.atomOfLiteral(part).isEmpty()) {
                report(on(
                        part,
                        Code.NON_PRIMITIVE_HEAD,
                        keyword + " concludes primitive fluents or their negations" + advice(part, law)));
            }
        }
    }

    private static String advice(Formula conclusion, LawStatement law) {
        if (conclusion instanceof Disjunction
                || conclusion instanceof Quantifier quantifier && !quantifier.isUniversal()) {
            return law instanceof EffectStatement
                    ? "; there are no nondeterministic effects, so give each outcome an action or a condition of its own"
                    : "; a rule cannot leave the choice open, but a Constraint can require one of them";
        }
        return conclusion instanceof Quantifier
                ? "; leave the quantifier out, since a free variable stands for every object"
                : ", and this formula is neither";
    }

    @Check
    void causationIsKnown(CausationStatement causation) {
        if (!causation.getMode().equals(Keyword.FOUNDED)) {
            String message = "the only kind of causation to ask for is " + quote(Keyword.FOUNDED)
                    + "; without this statement, causation is as in the paper";
            report(new Diagnostic(Code.SYNTAX, message, Sources.modeSpan(causation), causation)
                    .with(new Detail.Suggestion(Keyword.FOUNDED)));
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
