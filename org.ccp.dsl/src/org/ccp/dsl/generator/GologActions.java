package org.ccp.dsl.generator;

import java.util.ArrayList;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.compiler.result.Operator;

/** The selected actions of a Golog theory, each with its general operator or else with its instances. */
record GologActions(List<Symbol> symbols, List<LiftedOperator> lifted, List<Ground> ground) {
    /** An action whose axioms name its instances, and why. */
    record Ground(Symbol action, String reason, List<Operator> operators) {}

    /** @throws RefusalException if a selected instance has an indeterminate effect */
    static GologActions of(Compilation compilation, GeneratorRequest request, Cancellation cancellation) {
        List<CompiledAction> selected =
                DeterminateActions.select("Golog", compilation, request.selection(), cancellation);
        GologActions actions = new GologActions(
                selected.stream().map(CompiledAction::symbol).toList(), new ArrayList<>(), new ArrayList<>());
        for (CompiledAction action : selected) {
            cancellation.check();
            List<Operator> instances = request.selection().operators(action);
            if (request.selection() instanceof ActionSelection.Instance) {
                actions.ground.add(new Ground(action.symbol(), "one instance was asked for", instances));
                continue;
            }
            Generalization found = compilation.generalizer().generalize(action.symbol(), cancellation);
            if (found instanceof NoOperator none) {
                request.warnings().accept(OutputWarning.of(none));
                actions.ground.add(new Ground(action.symbol(), none.reason(), instances));
            } else {
                actions.lifted.add((LiftedOperator) found);
            }
        }
        return actions;
    }
}
