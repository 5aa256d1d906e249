package org.ccp.dsl.formats.golog;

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
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.ActionSelection;
import org.ccp.dsl.formats.common.DeterminateActions;
import org.ccp.dsl.formats.common.EvidenceText;
import org.ccp.dsl.formats.common.GeneralOperators;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.NumberTables;
import org.ccp.dsl.formats.common.WrittenConditions;

/** The selected actions of a Golog theory, each with its general operator or else with its instances. */
record GologActions(List<Symbol> symbols, List<LiftedOperator> lifted, List<Ground> ground) {
    /** An action that is written instance by instance, with the reason why no general operator is used. */
    record Ground(Symbol action, String reason, List<Operator> operators) {}

    /** @throws org.ccp.dsl.formats.common.RefusalException if a selected instance has an indeterminate effect */
    static GologActions of(Analysis analysis, GeneratorRequest request, Cancellation cancellation) {
        ActionSelection selection = request.selection();
        Compilation compilation = analysis.compilation().orElseThrow();
        List<CompiledAction> selected = DeterminateActions.select("Golog", compilation, selection, cancellation);
        GologActions actions = new GologActions(
                selected.stream().map(CompiledAction::symbol).toList(), new ArrayList<>(), new ArrayList<>());
        if (selection instanceof ActionSelection.Instance) {
            WrittenConditions.require(analysis, selection, cancellation);
            selected.forEach(action -> actions.ground.add(
                    new Ground(action.symbol(), "one instance was asked for", selection.operators(action))));
            return actions;
        }
        for (Generalization found : GeneralOperators.of(selected, analysis, request, cancellation)) {
            if (found instanceof NoOperator none) {
                CompiledAction action = compilation.action(none.action().name()).orElseThrow();
                actions.ground.add(
                        new Ground(none.action(), EvidenceText.reason(none, analysis), selection.operators(action)));
            } else {
                actions.lifted.add((LiftedOperator) found);
            }
        }
        return actions;
    }

    /** These actions with tables in place of their arithmetic. */
    GologActions using(NumberTables tables) {
        return new GologActions(symbols, lifted.stream().map(tables::of).toList(), ground);
    }
}
