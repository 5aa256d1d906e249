package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;

/** Fixes that add, remove, merge or change statements. */
final class StatementFixes {
    private StatementFixes() {}

    static void addEquation(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        SymbolDeclaration symbol = (SymbolDeclaration) diagnostic.subject();
        List<String> parameters =
                symbol.getParameters().stream().map(Argument::getName).toList();
        String statement = context.style()
                .statement(
                        diagnostic.code() == Code.MISSING_PRECOND ? Keyword.PRECOND : Keyword.DEFINED,
                        Expression.Atom.ground(symbol.getName(), parameters).toString(),
                        "true");
        proposals.add("Add " + statement, context.addAfter(symbol, List.of(statement)));
    }

    static void removeDuplicate(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof Application atom && atom.eContainer() instanceof FactsStatement facts) {
            proposals.add(
                    "Remove this value", InitialStateFixes.removal(context, facts.getAtoms(), entry -> entry == atom));
        } else {
            proposals.add("Remove this statement", context.remove(FixContext.statementOf(diagnostic.subject())));
        }
    }

    static void mergePreconditions(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.subject() instanceof PrecondStatement second
                && diagnostic.detail() instanceof Detail.Conflict conflict
                && conflict.other() instanceof PrecondStatement first) {
            String body = FormulaEdits.instantiate(context, second, first.getHead());
            String conjunct = FormulaEdits.isLooserThanAnd(second.getBody()) ? "(" + body + ")" : body;
            List<TextEdit> edits = new ArrayList<>(FormulaEdits.conjoin(context, first.getBody(), conjunct));
            edits.add(context.remove(second));
            proposals.add("Merge into the first precondition", edits);
        }
    }

    static void changeToConstraint(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        String keyword = context.style().keyword(Keyword.CONSTRAINT);
        proposals.add(
                "Change to " + keyword,
                new TextEdit(Sources.keywordSpan(FixContext.statementOf(diagnostic.subject())), keyword));
    }

    static void addFoundedCausation(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        String statement = context.style().statement(Keyword.CAUSATION, Keyword.FOUNDED);
        proposals.add(
                "Add " + statement,
                context.addBefore(context.analysis().model().getStatements().get(0), List.of(statement)));
    }
}
