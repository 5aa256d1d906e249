package org.ccp.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.scoping.Meaning;

/** Fixes for slips of the fingers. */
final class SpellingFixes {
    private SpellingFixes() {}

    static void insertPunctuation(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (diagnostic.detail() instanceof Detail.Insertion missing) {
            proposals.add("Insert '" + missing.text() + "'", TextEdit.insert(missing.offset(), missing.text()));
        }
    }

    /** Replaces the name with the suggested one, at every use that the diagnostic covers. */
    static void useSuggestion(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        if (!(diagnostic.detail() instanceof Detail.Suggestion meant)) {
            return;
        }
        List<TextEdit> edits = new ArrayList<>();
        if (diagnostic.subject() instanceof Argument argument
                && context.resolver().meaning(argument) instanceof Meaning.VariableMeaning variable) {
            edits.addAll(FormulaEdits.rename(variable, meant.name()));
        } else {
            edits.add(new TextEdit(diagnostic.span(), meant.name()));
        }
        if (diagnostic.code() == Code.UNDECLARED) {
            diagnostic.related().forEach(use -> edits.add(new TextEdit(use.span(), meant.name())));
        }
        proposals.add("Change to '" + meant.name() + "'", edits);
    }
}
