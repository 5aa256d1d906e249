package org.ccp.dsl.formats.common;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.dsl.analysis.Analysis;

/**
 * Derives the operators with parameters for an export. Every format goes through here, so that none can forget the
 * warnings.
 */
public final class GeneralOperators {
    private GeneralOperators() {}

    /**
     * Returns one result for each action, in the same order. Each action without a proved operator is reported to the
     * request's warnings.
     */
    public static List<Generalization> of(
            List<CompiledAction> actions, Analysis analysis, GeneratorRequest request, Cancellation cancellation) {
        List<Generalization> results = analysis.compilation()
                .orElseThrow()
                .generalizer()
                .generalizeAll(actions.stream().map(CompiledAction::symbol).toList(), cancellation);
        for (int index = 0; index < actions.size(); index++) {
            // An action without an operator is written instance by instance.
            if (results.get(index) instanceof NoOperator) {
                WrittenConditions.require(analysis, actions.get(index), request.selection(), cancellation);
            }
        }
        results.forEach(result -> OutputWarning.about(result, analysis).ifPresent(request.warnings()));
        return results;
    }
}
