package org.ccp.dsl.ide.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.Explainer;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Steps;

/**
 * A plan, carried out from a problem's initial state for as long as it applies.
 *
 * @param fault empty if the plan reaches the goal
 */
public record PlanRun(List<RunStep> steps, Optional<RunFault> fault) {
    /** A step that was done. */
    public record RunStep(Atom instance, List<RunChange> changes) {}

    /** @param source the rule or the definition that makes the change; empty for a direct effect */
    public record RunChange(Literal literal, Optional<Statement> source) {}

    /**
     * @param instance the step that cannot be done, which is the one after the last that was; empty if the goal is missed
     * @param unmet the conditions that are false
     */
    public record RunFault(Optional<Atom> instance, String reason, List<Expression> unmet, Optional<Span> source) {}

    /**
     * The initial state must be legal.
     *
     * @param whyIllegal says what is wrong with a step that is no instance of an action
     */
    public static PlanRun of(
            Analysis analysis,
            Problem problem,
            List<Atom> plan,
            Function<Atom, String> whyIllegal,
            Cancellation cancellation) {
        List<RunStep> done = new ArrayList<>();
        WorldState state = analysis.compilation().orElseThrow().simulator().initialState(problem);
        for (Atom instance : plan) {
            List<WorldState> outcomes = state.outcomes(instance, 2, cancellation);
            if (outcomes.size() != 1) {
                Stop stop = !state.isInstance(instance)
                        ? new Stop(whyIllegal.apply(instance), Optional.empty())
                        : outcomes.isEmpty()
                                ? Stop.hindering(analysis, state, instance)
                                : severalOutcomes(instance, outcomes);
                return new PlanRun(
                        done,
                        Optional.of(new RunFault(Optional.of(instance), stop.reason(), stop.unmet(), stop.source())));
            }
            done.add(step(analysis, instance, state, outcomes.get(0), cancellation));
            state = outcomes.get(0);
        }
        Atom none = new Atom(problem.name(), List.of());
        List<Expression> unmet = state.unmet(problem.goal(), none, none);
        return new PlanRun(
                done,
                unmet.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new RunFault(
                                Optional.empty(),
                                "it still needs " + Stop.listed(unmet),
                                unmet,
                                Optional.of(problem.span()))));
    }

    private static Stop severalOutcomes(Atom instance, List<WorldState> outcomes) {
        return new Stop(
                "it has several outcomes, which differ in "
                        + Phrases.list(Move.toEach(instance, outcomes).get(0).choice().stream()
                                .map(Literal::atom)
                                .toList()),
                Optional.empty());
    }

    private static RunStep step(
            Analysis analysis, Atom instance, WorldState before, WorldState after, Cancellation cancellation) {
        Explainer explainer = analysis.compilation().orElseThrow().explainer();
        DefinitionOrder definitions = new DefinitionOrder(analysis.description().orElseThrow());
        List<Literal> changes = MoveRows.changes(before, after);
        Set<Literal> direct = explainer.directEffects(instance, before, changes, cancellation);
        return new RunStep(
                instance,
                changes.stream()
                        .map(change -> new RunChange(
                                change,
                                direct.contains(change)
                                        ? Optional.empty()
                                        : Optional.<Statement>ofNullable(definitions.definition(
                                                        change.atom().symbol()))
                                                .or(() -> explainer
                                                        .change(instance, before, after, change.atom(), cancellation)
                                                        .steps()
                                                        .stream()
                                                        .flatMap(each -> Steps.source(each).stream())
                                                        .reduce((first, last) -> last))))
                        .toList());
    }
}
