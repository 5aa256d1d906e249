package org.ccp.dsl.ide.suggest;

import java.util.List;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.FileEdits;

/**
 * The refactoring <i>Extract Causal Rules</i>, ready to be carried out.
 *
 * @param files the domain's first, and then the problem files that list a fluent which is now defined
 * @param summary for example, "14 effects became 6, and 5 rules"
 * @param isAssumed whether no problem was at hand, so that the rules are only assumed of initial states
 * @param diagnostics one for each new statement, placed in the domain's analysis
 */
public record RuleExtraction(List<FileEdits> files, String summary, boolean isAssumed, List<Diagnostic> diagnostics) {
    public static final String TITLE = "Extract Causal Rules";

    static final String ASSUMED = "with no problem at hand, the rules are assumed of initial states";

    /** The summary, with the assumption if there is one. */
    public String report() {
        return summary + (isAssumed ? "; " + ASSUMED : "");
    }
}
