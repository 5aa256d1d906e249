package org.ccp.dsl.validation;

import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Slot;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Arithmetic where none may stand, and on what is no number. */
final class NumberValidator extends ConceptValidator {
    @Check
    void arithmeticMayStand(SourceStatement statement) {
        for (Application atom : resolver().scope(statement).atoms()) {
            for (Arithmetic computed : EcoreUtil2.typeSelect(atom.getArguments(), Arithmetic.class)) {
                switch (Slot.of(atom)) {
                    case DEFINED_HEAD, PRECOND_HEAD, COST_HEAD -> report(on(
                            computed,
                            Code.BAD_SIGNATURE,
                            "this statement covers all instances, so it needs a variable here"));
                    case CAUSED_ATOM -> report(
                            on(computed, Code.BAD_SIGNATURE, "Functional needs a variable or an object here"));
                    case FACTS, INITIAL -> report(on(
                            computed,
                            Code.WRONG_KIND,
                            "this list holds atoms of objects only, so write the number itself"));
                    default -> {}
                }
            }
        }
    }

    @Check
    void operandsAreNumbers(SourceStatement statement) {
        Resolver resolver = resolver();
        if (statement instanceof Declaration || !resolver.knowsAllObjects()) {
            return;
        }
        StatementScope scope = resolver.scope(statement);
        scope.meanings().forEach((argument, meaning) -> {
            if (meaning instanceof Meaning.Listed
                    && Formulas.isNumeric(argument)
                    && !Names.isNumeral(argument.getName())) {
                report(on(
                        argument,
                        Code.TYPE_MISMATCH,
                        "a number is needed here, but " + quote(argument.getName()) + " is "
                                + noNumber(argument.getName())));
            }
        });
        for (VariableMeaning variable : scope.variables()) {
            variable.occurrences().stream()
                    .filter(Formulas::isNumeric)
                    .findFirst()
                    .ifPresent(use -> checkValues(variable, use));
        }
    }

    private void checkValues(VariableMeaning variable, Argument use) {
        resolver().valuesOf(variable).stream()
                .filter(object -> !Names.isNumeral(object))
                .findFirst()
                .ifPresent(object -> report(on(
                        use,
                        Code.TYPE_MISMATCH,
                        "a number is needed here, but " + quote(variable.name()) + " may be " + quote(object)
                                + ", which is " + noNumber(object))));
    }

    private static String noNumber(String object) {
        return Names.isNumber(object) ? "a name, since it has a leading zero" : "no number";
    }
}
