package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.model.Expression;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Group;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.eclipse.xtext.EcoreUtil2;

/** Fixes that add, remove, merge or split statements. */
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
        proposals.add("Remove this statement", context.remove(FixContext.statementOf(diagnostic.subject())));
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

    static void splitConclusion(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(FixContext.statementOf(diagnostic.subject()) instanceof LawStatement law)) {
            return;
        }
        List<String> parts = Formulas.conjuncts(law.getHead()).stream()
                .map(part -> context.text(part, List.of()))
                .toList();
        if (parts.size() > 1) {
            List<String> others = parts.stream()
                    .skip(1)
                    .map(part -> context.text(law, List.of(FixContext.replace(law.getHead(), part))))
                    .toList();
            proposals.add(
                    "Split into " + parts.size() + " statements",
                    FixContext.replace(law.getHead(), parts.get(0)),
                    context.addAfter(law, others));
        }
    }

    /** Inlines the definition at all its uses in the statement, since they share one diagnostic. */
    static void inlineDefinition(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Reference nested = (Reference) diagnostic.subject();
        DefinedStatement outer = (DefinedStatement) FixContext.statementOf(nested);
        List<SourceStatement> statements = context.analysis().model().getStatements();
        EcoreUtil2.typeSelect(statements, DefinedStatement.class).stream()
                .filter(definition -> definition.getHead().getSymbol().getTarget() == nested.getTarget())
                .findFirst()
                .ifPresent(definition -> proposals.add(
                        "Inline the definition of '" + nested.getTarget().getName() + "'",
                        context.resolver().scope(outer).atoms().stream()
                                .filter(use -> use != outer.getHead()
                                        && use.getSymbol().getTarget() == nested.getTarget())
                                .map(use -> inline(context, definition, use))
                                .toList()));
    }

    private static TextEdit inline(FixContext context, DefinedStatement definition, Application use) {
        Formula body = definition.getBody();
        String text = FormulaEdits.instantiate(context, definition, use);
        boolean alone = use.eContainer() instanceof Group || use.eContainer() instanceof SourceStatement;
        boolean loose = FormulaEdits.isCompound(body) || FormulaEdits.endsOpen(body);
        return FixContext.replace(use, loose && !alone ? "(" + text + ")" : text);
    }
}
