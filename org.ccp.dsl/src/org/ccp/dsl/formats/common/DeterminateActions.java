package org.ccp.dsl.formats.common;

import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;

/** Selects actions for a language that has no indeterminate effects. */
public final class DeterminateActions {
    private DeterminateActions() {}

    /** @throws RefusalException if a selected instance has an indeterminate effect */
    public static List<CompiledAction> select(
            String language, Compilation compilation, ActionSelection selection, Cancellation cancellation) {
        List<CompiledAction> selected = compilation.actions().stream()
                .filter(action -> selection.concerns(action.symbol()))
                .toList();
        for (CompiledAction action : selected) {
            if (compilation.isIndeterminate(action)) {
                for (Operator operator : selection.operators(action)) {
                    cancellation.check();
                    if (!operator.indeterminate().isEmpty()) {
                        throw new RefusalException(
                                language + " has no indeterminate effects, but " + operator.instance() + " leaves "
                                        + operator.indeterminate().get(0).atom() + " undetermined",
                                action.symbol().span());
                    }
                }
            }
        }
        return selected;
    }
}
