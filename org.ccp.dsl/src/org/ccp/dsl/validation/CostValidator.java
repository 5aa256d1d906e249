package org.ccp.dsl.validation;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.Map;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** The numbers in costs, and the values that {@code Facts} give. */
final class CostValidator extends ConceptValidator {
    @Check
    void summandsAreInRange(CostStatement cost) {
        cost.getSummands().stream()
                .filter(Formulas::isAmount)
                .forEach(amount -> checkNumber(amount, Sources.name(amount.getSymbol())));
    }

    /** One change of the declaration may mend a whole list, so only the first atom that does not fit is reported. */
    @Check
    void justQuantitiesHaveValues(FactsStatement facts) {
        resolver()
                .target(facts.getRelation())
                .filter(symbol -> Place.FACTS.allows(Kind.of(symbol)))
                .ifPresent(symbol -> {
                    boolean isQuantity = Kind.of(symbol) == Kind.QUANTITY;
                    facts.getAtoms().stream()
                            .filter(atom ->
                                    atom.getSymbol().getTarget() == symbol && isQuantity != (atom.getValue() != null))
                            .findFirst()
                            .ifPresent(
                                    atom -> report(
                                            against(
                                                    symbol,
                                                    atom.getSymbol(),
                                                    Code.WRONG_KIND,
                                                    whatIs(symbol)
                                                            + (isQuantity
                                                                    ? ", so each atom needs a value, as in "
                                                                            + Sources.text(atom) + " = 1"
                                                                    : ", so its atoms are just true or false; only a Quantity has values"))));
                });
    }

    @Check
    void eachAtomHasOneValue(FactsStatement facts) {
        Map<Atom, Application> firsts = new HashMap<>();
        for (Application listed : facts.getAtoms()) {
            if (listed.getValue() != null
                    && checkNumber(listed.getValue(), listed.getValue().getDigits())) {
                Atom atom = Atom.ground(
                        Sources.name(listed.getSymbol()),
                        listed.getArguments().stream().map(Sources::name).toList());
                Application first = firsts.computeIfAbsent(atom, key -> listed);
                String value = first.getValue().getDigits();
                if (!value.equals(listed.getValue().getDigits())) {
                    report(on(listed, Code.DUPLICATE, atom + " already has the value " + value)
                            .withRelated("the first value is here", Sources.span(first)));
                }
            }
        }
    }

    /** Returns whether the number is a valid one. */
    private boolean checkNumber(EObject node, String digits) {
        if (!Names.isNumeral(digits)) {
            String fault = Names.isNumber(digits) ? " has a leading zero" : " is no number";
            report(on(
                    node, Code.TYPE_MISMATCH, "a whole number from 0 up is needed here, but " + quote(digits) + fault));
            return false;
        }
        Integer number = Ints.tryParse(digits);
        if (number == null || number > Limits.COST) {
            report(on(
                    node,
                    Code.LIMIT,
                    "this number is more than " + Limits.format(Limits.COST) + ", which is the limit for a cost"));
            return false;
        }
        return true;
    }
}
