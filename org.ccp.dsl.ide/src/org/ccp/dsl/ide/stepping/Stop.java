package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.narration.Phrases;

/**
 * Why a move cannot be made.
 *
 * @param reason a clause for the user, such as "the declaration no longer allows it"
 * @param source the statement that prevents the move, or else the action's declaration
 */
record Stop(String reason, Optional<Span> source) {
    static Stop of(Analysis analysis, WorldState state, Atom instance, boolean hasOutcomes) {
        CompiledAction action = action(analysis, instance).orElse(null);
        if (action == null) {
            return new Stop("there is no action " + instance.symbol() + " any more", Optional.empty());
        }
        Optional<Span> declaration = Optional.of(action.symbol().span());
        if (hasOutcomes) {
            return new Stop("its outcome has to be picked anew", declaration);
        }
        if (instance.arguments().size() != action.symbol().arity() || !action.allows(instance)) {
            return new Stop("the declaration no longer allows it", declaration);
        }
        Costs costs = analysis.compilation().orElseThrow().costs();
        List<Atom> missing = costs.missingValues(instance);
        if (!missing.isEmpty()) {
            return new Stop(
                    "its cost needs " + missing.get(0) + ", which has no value",
                    Optional.of(costs.asWritten(instance).span()));
        }
        Operator operator = action.operator(instance).orElse(null);
        if (operator == null) {
            return new Stop("it cannot be done in any state", declaration);
        }
        return Expressions.conjuncts(operator.precondition()).stream()
                .filter(conjunct -> !state.holds(conjunct))
                .findFirst()
                .map(conjunct -> new Stop(
                        "its precondition needs " + Phrases.formula(conjunct),
                        new Origins(analysis).precondition(instance)))
                .orElseGet(() -> new Stop(
                        new Origins(analysis).hasConstraints()
                                ? "no outcome obeys the effects, rules and constraints here"
                                : "its effects contradict each other or the rules here",
                        declaration));
    }

    static Optional<CompiledAction> action(Analysis analysis, Atom instance) {
        return analysis.compilation().orElseThrow().action(instance.symbol());
    }
}
