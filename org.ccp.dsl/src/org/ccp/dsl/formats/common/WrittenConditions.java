package org.ccp.dsl.formats.common;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.EffectCondition;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.TimeOut;
import org.ccp.dsl.diagnostics.Code;

/** Writes the conditions that the compiler put off, so that a file is not begun unless it can hold them all. */
public final class WrittenConditions {
    private WrittenConditions() {}

    /** @throws RefusalException if a condition of a selected instance is too long */
    public static void require(Analysis analysis, ActionSelection selection, Cancellation cancellation) {
        analysis.compilation()
                .ifPresent(compilation ->
                        compilation.actions().forEach(action -> require(analysis, action, selection, cancellation)));
    }

    /** @throws RefusalException if a condition of a selected instance of the action is too long */
    public static void require(
            Analysis analysis, CompiledAction action, ActionSelection selection, Cancellation cancellation) {
        boolean isSingle = selection instanceof ActionSelection.Instance;
        if (!selection.concerns(action.symbol())
                || !isSingle && !action.solved(cancellation).putsOffConditions()) {
            return;
        }
        List<Operator> operators = selection.operators(action);
        AtomicInteger firstFaulty = new AtomicInteger(operators.size());
        Workers.map(operators.size(), index -> {
            // Only the first fault is reported, so later instances need not be written.
            if (index < firstFaulty.get()
                    && tooLong(operators.get(index), cancellation).isPresent()) {
                firstFaulty.accumulateAndGet(index, Math::min);
            }
            return index;
        });
        if (firstFaulty.get() < operators.size()) {
            Operator operator = operators.get(firstFaulty.get());
            throw refusal(
                    analysis,
                    action.symbol(),
                    operator.instance(),
                    tooLong(operator, cancellation).orElseThrow());
        }
    }

    /** The first atom that has a condition which is too long. */
    private static Optional<Atom> tooLong(Operator operator, Cancellation cancellation) {
        cancellation.check();
        return Stream.concat(
                        operator.conditional().stream()
                                .filter(effect ->
                                        effect.condition().write(cancellation).isEmpty())
                                .map(Operator.ConditionalEffect::atom),
                        operator.indeterminate().stream()
                                .filter(effect -> effect.necessaryCondition()
                                                .write(cancellation)
                                                .isEmpty()
                                        || effect.sufficientCondition()
                                                .write(cancellation)
                                                .isEmpty())
                                .map(Operator.IndeterminateEffect::atom))
                .findFirst();
    }

    private static RefusalException refusal(Analysis analysis, Symbol action, Atom instance, Atom atom) {
        TimeOut place = new TimeOut(
                Optional.of(action),
                analysis.compilation().orElseThrow().generalizer().cycleFor(action));
        String message = "in " + instance + ", " + EffectCondition.tooLong(atom) + place.inCycle(analysis.sources())
                + "; break the cycle, give its static relations Facts, or use smaller types";
        return new RefusalException(Code.LIMIT, message, action.span(), place.notes());
    }
}
