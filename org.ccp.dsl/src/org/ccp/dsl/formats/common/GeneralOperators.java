package org.ccp.dsl.formats.common;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization;
import org.ccp.dsl.analysis.Analysis;

/** The one way from the actions of an export to their operators with parameters, so that no format skips a warning. */
public final class GeneralOperators {
    private GeneralOperators() {}

    /** One result for each action, in their order. The request hears of each that is not proved. */
    public static List<Generalization> of(
            List<CompiledAction> actions, Analysis analysis, GeneratorRequest request, Cancellation cancellation) {
        List<Generalization> results = analysis.compilation()
                .orElseThrow()
                .generalizer()
                .generalizeAll(actions.stream().map(CompiledAction::symbol).toList(), cancellation);
        results.forEach(result -> OutputWarning.about(result, analysis).ifPresent(request.warnings()));
        return results;
    }
}
