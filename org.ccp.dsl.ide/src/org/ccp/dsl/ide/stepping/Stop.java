package org.ccp.dsl.ide.stepping;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.operators.Origins;
import org.ccp.dsl.narration.Phrases;

/**
 * Why a move cannot be made.
 *
 * @param reason a clause for the user, such as "the declaration does not allow it"
 * @param source the statement that prevents the move, or else the action's declaration
 * @param unmet the conditions that are false
 */
record Stop(String reason, Optional<Span> source, List<Expression> unmet) {
    Stop(String reason, Optional<Span> source) {
        this(reason, source, List.of());
    }

    static Stop of(Analysis analysis, WorldState state, Atom instance, boolean hasOutcomes) {
        CompiledAction action = action(analysis, instance).orElse(null);
        if (action == null) {
            return new Stop("there is no action " + instance.symbol(), Optional.empty());
        }
        Optional<Span> declaration = Optional.of(action.symbol().span());
        if (hasOutcomes) {
            return new Stop("its outcome has to be picked anew", declaration);
        }
        if (instance.arguments().size() != action.symbol().arity() || !action.allows(instance)) {
            return new Stop("the declaration does not allow it", declaration);
        }
        return action.operator(instance).isEmpty()
                        && analysis.compilation()
                                .orElseThrow()
                                .costs()
                                .missingValues(instance)
                                .isEmpty()
                ? new Stop("it cannot be done in any state", declaration)
                : hindering(analysis, state, instance);
    }

    /** Why a legal instance has no outcome from the state. */
    static Stop hindering(Analysis analysis, WorldState state, Atom instance) {
        Statement.Precondition precondition =
                analysis.description().orElseThrow().precondition(instance.symbol());
        List<Expression> unmet = state.unmet(precondition.body(), precondition.action(), instance);
        if (!unmet.isEmpty()) {
            return new Stop("its precondition needs " + listed(unmet), Optional.of(precondition.span()), unmet);
        }
        Costs costs = analysis.compilation().orElseThrow().costs();
        List<Atom> missing = costs.missingValues(instance);
        if (!missing.isEmpty()) {
            return new Stop(
                    "its cost needs " + missing.get(0) + ", which has no value",
                    Optional.of(costs.asWritten(instance).span()));
        }
        CompiledAction action = action(analysis, instance).orElseThrow();
        List<Expression> implied = action.operator(instance).stream()
                .flatMap(operator -> Expressions.conjuncts(operator.implicitPrecondition()).stream())
                .filter(part -> !state.holds(part))
                .toList();
        String reason = new Origins(analysis).hasConstraints()
                ? "no outcome obeys the effects, rules and constraints here"
                : "its effects contradict each other or the rules here";
        return new Stop(
                reason + (implied.isEmpty() ? "" : "; it needs " + listed(implied)),
                Optional.of(action.symbol().span()),
                implied);
    }

    static String listed(List<Expression> formulas) {
        return Phrases.list(formulas.stream().map(Phrases::formula).toList());
    }

    static Optional<CompiledAction> action(Analysis analysis, Atom instance) {
        return analysis.compilation().orElseThrow().action(instance.symbol());
    }
}
