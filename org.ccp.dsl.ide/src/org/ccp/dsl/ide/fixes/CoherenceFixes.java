package org.ccp.dsl.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.ccp.WrittenTerm;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.syntax.Sources;

/** Fixes for an incoherent atom that work by changing a declaration. */
final class CoherenceFixes {
    private CoherenceFixes() {}

    /**
     * Drops the inequality that rules the atom out from its declaration. This is the second cure that the paper gives.
     */
    static void dropInequality(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        IllegalUse illegal = IllegalUse.of(diagnostic);
        if (illegal.broken() instanceof Comparison inequality) {
            proposals.add(
                    "Drop " + Sources.text(inequality) + " from the declaration of '"
                            + illegal.symbol().getName() + "'",
                    FormulaEdits.removeConjunct(inequality));
        }
    }

    /**
     * Adds the inequality to the declaration of the subject, which is the action or complex fluent that the statement
     * is about.
     */
    static void restrictSubject(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        IllegalUse illegal = IllegalUse.of(diagnostic);
        Optional<Application> subject = subject(FixContext.statementOf(illegal.use()));
        if (subject.isEmpty() || !(illegal.broken() instanceof Comparison pair)) {
            return;
        }
        SymbolDeclaration symbol = (SymbolDeclaration) subject.get().getSymbol().getTarget();
        Optional<String> left = inSignature(context, illegal.inUse(pair.getLeft()), subject.get(), symbol);
        Optional<String> right = inSignature(context, illegal.inUse(pair.getRight()), subject.get(), symbol);
        if (left.isPresent() && right.isPresent()) {
            addInequality(context, symbol, left.get(), right.get(), proposals);
        }
    }

    static void addInequality(
            FixContext context, SymbolDeclaration symbol, String left, String right, Proposals proposals) {
        String inequality = context.style().unequal(left, right);
        proposals.add(
                "Add " + inequality + " to the declaration of '" + symbol.getName() + "'",
                FormulaEdits.addToSignature(context, symbol, inequality));
    }

    static void widenType(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        IllegalUse illegal = IllegalUse.of(diagnostic);
        if (!(illegal.broken() instanceof Application test)) {
            return;
        }
        TypeDeclaration narrow = (TypeDeclaration) test.getSymbol().getTarget();
        WrittenTerm parameter = test.getArguments().get(0);
        WrittenTerm term = illegal.inUse(parameter);
        if (!(context.resolver().meaning(term) instanceof Meaning.VariableMeaning variable)) {
            return;
        }
        for (TypeDeclaration own : context.resolver().typesOf(variable)) {
            if (context.resolver()
                    .types()
                    .objects(own)
                    .containsAll(context.resolver().types().objects(narrow))) {
                proposals.add(
                        "Widen " + Sources.text(test) + " to " + own.getName() + "(" + Sources.name(parameter)
                                + ") in the declaration of '" + illegal.symbol().getName() + "'",
                        FixContext.replace(test.getSymbol(), own.getName()));
            } else {
                TypeFixes.include(narrow, own, proposals);
            }
        }
        TypeFixes.addObject(narrow, illegal.objects().get(illegal.position(parameter)), proposals);
    }

    private static Optional<Application> subject(SourceStatement statement) {
        if (statement instanceof EffectStatement effect) {
            return Optional.of(effect.getAction());
        }
        return statement instanceof Equation equation ? Optional.of(equation.getHead()) : Optional.empty();
    }

    /**
     * The name that a term of the statement has in the symbol's signature. Empty if the term is a variable that is not
     * among the subject's arguments.
     */
    private static Optional<String> inSignature(
            FixContext context, WrittenTerm term, Application subject, SymbolDeclaration symbol) {
        if (!(context.resolver().meaning(term) instanceof Meaning.VariableMeaning variable)) {
            return term instanceof Argument object ? Optional.of(object.getName()) : Optional.empty();
        }
        List<WrittenTerm> arguments = subject.getArguments();
        return variable.occurrences().stream()
                .filter(arguments::contains)
                .findFirst()
                .map(argument ->
                        symbol.getParameters().get(arguments.indexOf(argument)).getName());
    }
}
