package org.ccp.dsl.ide.fixes;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.ListEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.syntax.Place;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.TokenKind;
import org.eclipse.emf.ecore.EObject;

/** Fixes that add atoms to a problem's initial state, or take them out. */
final class InitialStateFixes {
    private InitialStateFixes() {}

    static void addImplied(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        List<Atom> missing = ((Detail.Illegal) diagnostic.detail()).state().missing();
        if (missing.isEmpty() || !(diagnostic.subject() instanceof ProblemStatement problem)) {
            return;
        }
        String atoms = missing.stream().map(context.style()::print).collect(Collectors.joining(", "));
        List<Formula> entries = problem.getInitial();
        proposals.add(
                "Add " + Phrases.list(missing) + " to the initial state",
                entries.isEmpty()
                        ? TextEdit.insert(
                                next(context, TokenKind.OPEN_SET, Sources.span(problem))
                                        .end(),
                                atoms)
                        : FixContext.after(entries.get(entries.size() - 1), ", " + atoms));
    }

    /** Removes the offending atom. If the diagnostic is on a name, removes all atoms with that name. */
    static void remove(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        EObject subject = diagnostic.subject();
        if (!(FixContext.statementOf(subject) instanceof ProblemStatement problem)) {
            return;
        }
        if (subject instanceof Reference name && Place.of(name) == Place.INITIAL) {
            Predicate<Formula> named = entry ->
                    entry instanceof Application atom && atom.getSymbol().getTarget() == name.getTarget();
            proposals.add(
                    "Remove '" + Sources.name(name) + "' from the initial state",
                    removal(context, problem.getInitial(), named));
        } else if ((subject instanceof Application || subject instanceof Negation)
                && problem.getInitial().contains(subject)) {
            proposals.add(
                    "Remove " + Sources.text(subject) + " from the initial state",
                    removal(context, problem.getInitial(), entry -> entry == subject));
        }
    }

    static List<TextEdit> removal(FixContext context, List<? extends Formula> entries, Predicate<Formula> unwanted) {
        return ListEdits.removal(
                context.analysis().text(),
                entries.stream().map(Sources::span).toList(),
                index -> unwanted.test(entries.get(index)));
    }

    private static Span next(FixContext context, TokenKind kind, Span within) {
        return Scanner.scan(text(context, within)).stream()
                .filter(token -> token.kind() == kind)
                .map(token -> new Span(within.offset() + token.offset(), token.end() - token.offset()))
                .findFirst()
                .orElseThrow();
    }

    private static String text(FixContext context, Span span) {
        return context.analysis().sources().text(span);
    }
}
