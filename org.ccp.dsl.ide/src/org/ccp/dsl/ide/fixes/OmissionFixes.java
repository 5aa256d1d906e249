package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.discover.Omission;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.FileStyle;
import org.ccp.dsl.syntax.Keyword;

/** Fixes for a forgotten effect. */
final class OmissionFixes {
    private OmissionFixes() {}

    static void propose(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Omission omission = ((Detail.Forgotten) diagnostic.detail()).omission();
        FileStyle style = context.style();
        List<String> arguments =
                new ArrayList<>(List.of(style.print(omission.action()), style.print(Expressions.not(omission.atom()))));
        if (!omission.guard().equals(Expression.TRUE)) {
            arguments.add(1, style.print(omission.guard()));
        }
        String effect = style.statement(Keyword.EFFECT, arguments.toArray(String[]::new));
        SourceStatement last = context.analysis().model().getStatements().stream()
                .filter(statement -> statement == diagnostic.subject()
                        || context.resolver().scope(statement).references().stream()
                                .anyMatch(use -> use.getTarget() == diagnostic.subject()))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        proposals.add("Add " + effect, context.addAfter(last, List.of(effect)));
        if (omission.clue() instanceof Omission.BothTrue both) {
            RuleText rules = new RuleText(context);
            both.rule()
                    .map(rules::of)
                    .ifPresent(rule -> proposals.add("Add " + rule, context.addAfter(rules.anchor(), List.of(rule))));
        }
    }
}
