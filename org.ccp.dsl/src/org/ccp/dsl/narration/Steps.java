package org.ccp.dsl.narration;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;

/** Reads the parts that the different kinds of step have in common. */
public final class Steps {
    private Steps() {}

    public static Optional<Statement> source(Step step) {
        if (step instanceof Step.Caused caused) {
            return Optional.of(caused.source());
        }
        if (step instanceof Step.Defined defined) {
            return Optional.of(defined.source());
        }
        if (step instanceof Step.Derived derived) {
            return Optional.of(derived.source());
        }
        return step instanceof Step.Required required ? Optional.of(required.source()) : Optional.empty();
    }

    /** The literal that the step states or concludes. */
    public static Optional<Literal> literal(Step step) {
        if (step instanceof Step.Held held) {
            return Optional.of(held.literal());
        }
        if (step instanceof Step.Stays stays) {
            return Optional.of(stays.literal());
        }
        if (step instanceof Step.Caused caused) {
            return Optional.of(caused.conclusion());
        }
        if (step instanceof Step.Defined defined) {
            return Optional.of(defined.conclusion());
        }
        if (step instanceof Step.Derived derived) {
            return Optional.of(derived.conclusion());
        }
        return Literal.of(((Step.Required) step).formula());
    }

    /** The steps that depend on each other. */
    public static List<Step> cycle(Witness.TwoOutcomes witness) {
        return witness.steps().subList(witness.cycleStart(), witness.steps().size());
    }

    static List<Literal> literals(List<? extends Step> steps) {
        return steps.stream().flatMap(step -> literal(step).stream()).toList();
    }

    /** The step as a formula that a single state has to satisfy. */
    static Expression constraint(Step step) {
        if (step instanceof Step.Caused caused) {
            return Expressions.implies(caused.condition(), caused.conclusion().expression());
        }
        if (step instanceof Step.Defined defined) {
            return Expressions.iff(defined.conclusion().atom(), defined.body());
        }
        return step instanceof Step.Required required
                ? required.formula()
                : literal(step).orElseThrow().expression();
    }
}
