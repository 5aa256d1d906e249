package org.ccp.dsl.ide.suggest;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.live.LiveAnalysis;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.narration.Counts;

/**
 * The result of the editors' command <i>Find Forgotten Effects</i>.
 *
 * @param report one sentence for the user
 */
public record ForgottenEffects(Analysis analysis, List<Diagnostic> warnings, String report) {
    public static final String TITLE = "Find Forgotten Effects";

    /** The problems of the files nearby that include the domain count as evidence too. */
    public static ForgottenEffects in(Analysis analysis, Neighbourhood near, Cancellation cancellation) {
        Suggestions suggestions = new Suggestions(DomainAtHand.around(analysis, near, cancellation), cancellation);
        List<Diagnostic> warnings = suggestions.forgotten(analysis);
        return new ForgottenEffects(
                analysis,
                warnings,
                suggestions
                        .hindrance()
                        .orElse(
                                warnings.isEmpty()
                                        ? "No effect seems to be forgotten."
                                        : Counts.of(warnings.size(), "effect")
                                                + (warnings.size() == 1 ? " seems" : " seem") + " to be forgotten."));
    }

    public void showIn(LiveAnalysis live) {
        live.add(analysis, Code.FORGOTTEN_EFFECT, warnings);
    }
}
