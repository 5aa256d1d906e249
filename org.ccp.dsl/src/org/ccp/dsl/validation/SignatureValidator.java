package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.WrittenSignature;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.validation.Check;

/** A signature gives each parameter one type, and may add inequalities. */
final class SignatureValidator extends ConceptValidator {
    @Check
    void signatureIsWellFormed(SymbolDeclaration symbol) {
        if (!BinderValidator.parameterFaults(symbol, resolver()).isEmpty()) {
            return;
        }
        WrittenSignature signature = resolver().signature(symbol);
        List<Diagnostic> faults = new ArrayList<>();
        for (Formula other : signature.others()) {
            faults.add(on(other, Code.BAD_SIGNATURE, "a signature holds only types and inequalities, joined by '&'"));
        }
        List<Application> typeTests = signature.tests().stream()
                .filter(SignatureValidator::isTypeTest)
                .toList();
        typeTests.forEach(test -> testFault(test, symbol).ifPresent(faults::add));
        faults.forEach(this::report);
        signature.inequalities().forEach(inequality -> checkInequality(inequality, symbol));
        // Report missing types only if every conjunct is sound. A faulty conjunct is most likely an attempt to give the
        // missing type.
        if (faults.isEmpty() && typeTests.size() == signature.tests().size()) {
            symbol.getParameters().forEach(parameter -> checkTyped(parameter, symbol));
        }
    }

    private static boolean isTypeTest(Application test) {
        return test.getSymbol().getTarget() instanceof TypeDeclaration
                && test.getArguments().size() == 1;
    }

    private Optional<Diagnostic> testFault(Application test, SymbolDeclaration symbol) {
        WrittenTerm argument = test.getArguments().get(0);
        if (!isParameter(argument)) {
            return resolver().meaning(argument) instanceof Meaning.UnlistedNumber
                    ? Optional.empty()
                    : Optional.of(notAParameter(argument, symbol));
        }
        Application first =
                resolver().signature(symbol).testsOf(Sources.name(argument)).get(0);
        if (first == test || !isTypeTest(first)) {
            return Optional.empty();
        }
        String message = "the parameter " + quote(Sources.name(argument)) + " already has the type "
                + quote(Sources.name(first.getSymbol())) + ", and can have only one";
        return Optional.of(on(test, Code.BAD_SIGNATURE, message).with(new Detail.Conflict(first)));
    }

    private void checkInequality(Comparison inequality, SymbolDeclaration symbol) {
        List<WrittenTerm> sides = List.of(inequality.getLeft(), inequality.getRight());
        List<WrittenTerm> strangers = sides.stream()
                .filter(side -> !isParameter(side) && !(resolver().meaning(side) instanceof Meaning.Listed))
                .toList();
        if (!strangers.isEmpty()) {
            strangers.stream()
                    .filter(side -> resolver().knowsAllObjects() && isFirstUseOfFreeVariable(side))
                    .forEach(side -> report(notAParameter(side, symbol)));
        } else if (sides.stream().noneMatch(this::isParameter)) {
            report(on(inequality, Code.BAD_SIGNATURE, "one side of this inequality must be a parameter"));
        } else if (Sources.name(sides.get(0)).equals(Sources.name(sides.get(1)))) {
            String message = Sources.text(inequality) + " never holds, so " + quote(symbol.getName())
                    + " would have no instance";
            report(on(inequality, Code.BAD_SIGNATURE, message));
        }
    }

    private void checkTyped(Argument parameter, SymbolDeclaration symbol) {
        String name = parameter.getName();
        if (resolver().signature(symbol).testsOf(name).isEmpty()) {
            String type = resolver().declarations().namesFor(Place.TYPE).stream()
                    .findFirst()
                    .orElse("block");
            String message = "the parameter " + quote(name) + " of " + Wording.pattern(symbol)
                    + " has no type; give it one in the signature, as in " + type + "(" + name + ")";
            report(on(parameter, Code.BAD_SIGNATURE, message));
        }
    }

    private boolean isParameter(WrittenTerm argument) {
        return resolver().meaning(argument) instanceof VariableMeaning variable
                && variable.binding() == Binding.PARAMETER;
    }

    private boolean isFirstUseOfFreeVariable(WrittenTerm argument) {
        return resolver().meaning(argument) instanceof VariableMeaning variable && variable.first() == argument;
    }

    private static Diagnostic notAParameter(WrittenTerm argument, SymbolDeclaration symbol) {
        String message = quote(Sources.name(argument)) + " is not a parameter of " + Wording.pattern(symbol);
        return on(argument, Code.BAD_SIGNATURE, message);
    }
}
