package org.ccp.compiler.reuse;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;

/** Gives other places to statements, and to the statements within results. */
record Relocation(UnaryOperator<Span> places) implements Statement.StatementVisitor<Statement> {
    /** @param action the declaration that the result is to have */
    Generalization generalization(Generalization result, Symbol action) {
        if (result instanceof Generalization.NoOperator none) {
            return new Generalization.NoOperator(
                    action, none.reason(), none.rule().accept(this));
        }
        Generalization.LiftedOperator operator = (Generalization.LiftedOperator) result;
        return new Generalization.LiftedOperator(
                action,
                operator.parameters(),
                operator.precondition(),
                operator.inequalities(),
                operator.implicitPrecondition(),
                operator.effects(),
                evidence(operator.evidence()));
    }

    private Generalization.Evidence evidence(Generalization.Evidence evidence) {
        return new Generalization.Evidence(
                evidence.tested()
                        .map(tested -> new Generalization.Tested(tested.rule().accept(this), tested.mostObjects())),
                evidence.premises().stream()
                        .map(premise -> new Generalization.AcyclicFacts(
                                premise.statics(), premise.rule().accept(this)))
                        .toList());
    }

    Witness witness(Witness witness) {
        List<Step> steps = witness.steps().stream().map(this::step).toList();
        if (witness instanceof Witness.NoValue none) {
            return new Witness.NoValue(none.instance(), none.quantity(), steps);
        }
        if (witness instanceof Witness.NoOutcome none) {
            return new Witness.NoOutcome(none.state(), none.example(), steps);
        }
        if (witness instanceof Witness.TwoOutcomes two) {
            return new Witness.TwoOutcomes(two.state(), two.example(), two.one(), steps, two.cycleStart());
        }
        if (witness instanceof Witness.Clash) {
            return new Witness.Clash(steps);
        }
        throw new IllegalArgumentException("Unknown kind of witness: " + witness);
    }

    private Step step(Step step) {
        if (step instanceof Step.Caused caused) {
            return new Step.Caused(
                    (Statement.Law) caused.source().accept(this), caused.condition(), caused.conclusion());
        }
        if (step instanceof Step.Defined defined) {
            return new Step.Defined(
                    (Statement.Definition) definition(defined.source()), defined.body(), defined.conclusion());
        }
        if (step instanceof Step.Derived derived) {
            return new Step.Derived(
                    (Statement.Definition) definition(derived.source()), derived.grounds(), derived.conclusion());
        }
        if (step instanceof Step.Required required) {
            return new Step.Required(required.source().accept(this), required.formula());
        }
        if (step instanceof Step.Held || step instanceof Step.Stays) {
            return step;
        }
        throw new IllegalArgumentException("Unknown kind of step: " + step);
    }

    private Span placeOf(Statement statement) {
        return places.apply(statement.span());
    }

    @Override
    public Statement definition(Statement.Definition definition) {
        return new Statement.Definition(definition.head(), definition.body(), placeOf(definition));
    }

    @Override
    public Statement precondition(Statement.Precondition precondition) {
        return new Statement.Precondition(precondition.action(), precondition.body(), placeOf(precondition));
    }

    @Override
    public Statement axiom(Statement.Axiom axiom) {
        return new Statement.Axiom(axiom.body(), placeOf(axiom));
    }

    @Override
    public Statement constraint(Statement.Constraint constraint) {
        return new Statement.Constraint(constraint.body(), placeOf(constraint));
    }

    @Override
    public Statement causation(Statement.Causation causation) {
        return new Statement.Causation(placeOf(causation));
    }

    @Override
    public Statement facts(Statement.Facts facts) {
        return new Statement.Facts(facts.symbol(), facts.atoms(), placeOf(facts));
    }

    @Override
    public Statement cost(Statement.Cost cost) {
        return new Statement.Cost(cost.action(), cost.number(), cost.quantities(), placeOf(cost));
    }

    @Override
    public Statement values(Statement.Values values) {
        return new Statement.Values(values.symbol(), values.values(), placeOf(values));
    }

    @Override
    public Statement problem(Statement.Problem problem) {
        return new Statement.Problem(problem.name(), problem.initial(), problem.goal(), placeOf(problem));
    }

    @Override
    public Statement effect(Statement.Effect effect) {
        return new Statement.Effect(effect.action(), effect.condition(), effect.head(), placeOf(effect));
    }

    @Override
    public Statement rule(Statement.Rule rule) {
        return new Statement.Rule(rule.condition(), rule.head(), placeOf(rule));
    }
}
