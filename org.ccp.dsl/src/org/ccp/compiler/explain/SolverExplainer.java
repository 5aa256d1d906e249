package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Explainer;
import org.ccp.compiler.result.Explanation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.result.WorldState;
import org.ccp.compiler.solve.InstanceTheory;
import org.ccp.compiler.solve.Semantics;
import org.ccp.compiler.states.InitialStates;

/** Answers each question with a solver of its own, so that an answer does not depend on earlier questions. */
public final class SolverExplainer implements Explainer {
    private final Semantics semantics;
    private final Universe universe;

    public SolverExplainer(Semantics semantics) {
        this.semantics = semantics;
        this.universe = semantics.vocabulary().universe();
    }

    @Override
    public Explanation explain(Atom instance, Atom atom, Cancellation cancellation) {
        return Workers.call(
                () -> new Explanations(laws(cancellation), instance, theory(instance, cancellation), atom).explain());
    }

    @Override
    public Witness witness(Finding finding, Cancellation cancellation) {
        return Workers.call(() -> {
            if (finding instanceof Finding.Indeterminacy open) {
                return Fork.witness(laws(cancellation), theory(open.instance(), cancellation), open.effect());
            }
            if (finding instanceof Finding.ImplicitPrecondition implicit) {
                return whyBlocked(implicit.instance(), cancellation);
            }
            if (finding instanceof Finding.ContradictoryEffects contradictory) {
                return whyImpossible(contradictory.instance(), cancellation);
            }
            return finding instanceof Finding.NeverExecutable never
                    ? never.forbidden()
                            .map(instance -> whyImpossible(instance, cancellation))
                            .orElseGet(() -> whyNever(never.action(), cancellation))
                    : new ConflictSearch(semantics, laws(cancellation), cancellation).with(List.of());
        });
    }

    @Override
    public Witness whyImpossible(Atom instance, Cancellation cancellation) {
        return Workers.call(() -> {
            Optional<InitialStates> states =
                    semantics.initialStates(action(instance), universe.arguments(instance), cancellation);
            return states.isPresent()
                    // If the rules allow an outcome somewhere, show how a constraint rules that one out.
                    ? deadEnd(
                            instance,
                            states.get(),
                            unconstrained(instance, states.get())
                                    .map(InstanceTheory::executableLiteral)
                                    .orElse(Circuit.TRUE),
                            Expression.TRUE)
                    : whyUnstarted(instance, cancellation);
        });
    }

    @Override
    public Explanation.Chain change(
            Atom instance, WorldState before, WorldState after, Atom atom, Cancellation cancellation) {
        return Workers.call(() -> {
            StatePair transition = new StatePair(
                    ChangeExplainer.state(semantics.theory(), before),
                    ChangeExplainer.state(semantics.theory(), after));
            return ChangeExplainer.chain(
                    laws(cancellation), instance, theory(instance, cancellation), transition, atom);
        });
    }

    @Override
    public Set<Literal> directEffects(
            Atom instance, WorldState before, List<Literal> literals, Cancellation cancellation) {
        return Workers.call(() -> {
            Laws laws = laws(cancellation);
            State state = ChangeExplainer.state(semantics.theory(), before);
            return literals.stream()
                    .filter(literal -> !laws.effects(instance, literal, state).isEmpty())
                    .collect(Collectors.toSet());
        });
    }

    @Override
    public Optional<Witness.Clash> whyIllegalGoal(Statement.Problem problem, Cancellation cancellation) {
        // To satisfy a recursive definition can take the solver longer than all the actions do.
        DefinitionOrder definitions = new DefinitionOrder(semantics.description());
        List<Expression> parts = Expressions.conjuncts(problem.goal()).stream()
                .filter(part -> Expressions.atoms(part).noneMatch(atom -> definitions.isDerived(atom.symbol())))
                .toList();
        return Workers.call(() -> semantics.isPossible(Expressions.and(parts), cancellation)
                ? Optional.empty()
                : Optional.of(new ConflictSearch(semantics, laws(cancellation), cancellation)
                        .with(parts.stream()
                                .<Step>map(part -> new Step.Required(problem, part))
                                .toList())));
    }

    /** Blames the cost only if the precondition by itself can hold. */
    private Witness whyUnstarted(Atom instance, Cancellation cancellation) {
        if (!canStart(action(instance).withoutCost(), universe.arguments(instance), cancellation)) {
            return new ConflictSearch(semantics, laws(cancellation), cancellation).withPreconditionOf(instance);
        }
        Costs costs = new Costs(semantics.description());
        Atom quantity = costs.missingValues(instance).get(0);
        List<Step> steps = new ArrayList<>(List.of(new Step.Required(costs.asWritten(instance), quantity)));
        semantics.description().statements(Statement.Values.class).stream()
                .filter(values -> values.symbol().equals(quantity.symbol()))
                .forEach(values -> steps.add(new Step.Required(values, Expressions.not(quantity))));
        return new Witness.NoValue(instance, quantity, steps);
    }

    private boolean canStart(GroundAction action, int[] arguments, Cancellation cancellation) {
        return semantics.initialStates(action, arguments, cancellation).isPresent();
    }

    /** An instance whose precondition can hold, if the action has a cost that may be all that stops it. */
    private Optional<int[]> stoppedByCost(Symbol action, Cancellation cancellation) {
        GroundAction priced = semantics.action(action.name());
        GroundAction free = priced.withoutCost();
        return free == priced
                ? Optional.empty()
                : free.firstRepresentative(cancellation, arguments -> canStart(free, arguments, cancellation));
    }

    private Witness whyNever(Symbol action, Cancellation cancellation) {
        return stoppedByCost(action, cancellation)
                .or(() -> universe.actionSignature(action.name()).firstInstance(cancellation))
                .map(arguments -> whyImpossible(universe.atom(action.name(), arguments), cancellation))
                .orElse(new Witness.Clash(List.of()));
    }

    private Optional<InstanceTheory> unconstrained(Atom instance, InitialStates states) {
        return semantics.unconstrained(action(instance), universe.arguments(instance), states);
    }

    /** Prefers a state in which the effects and rules clash to one in which the outcomes break a constraint. */
    private Witness whyBlocked(Atom instance, Cancellation cancellation) {
        InstanceTheory free = semantics
                .initialStates(action(instance), universe.arguments(instance), cancellation)
                .flatMap(states -> unconstrained(instance, states))
                .orElseThrow();
        InstanceTheory theory =
                free.executableLiteral() == Circuit.TRUE ? free.constrained().orElseThrow() : free;
        Expression blocking = theory.implicitPrecondition()
                .negated()
                .expression(semantics.vocabulary().atoms()::atom);
        return deadEnd(instance, theory.states(), Circuit.not(theory.executableLiteral()), blocking);
    }

    private Witness deadEnd(Atom instance, InitialStates states, int blockedLiteral, Expression blocking) {
        State state = new State(
                semantics.theory(), states.find(blockedLiteral).orElseThrow().trueLabels());
        return new DeadEnd(semantics, laws(states.cancellation()), instance, states, state).witness(blocking);
    }

    private InstanceTheory theory(Atom instance, Cancellation cancellation) {
        return semantics
                .transitions(action(instance), universe.arguments(instance), cancellation)
                .orElseThrow(() -> new IllegalArgumentException(instance + " has no transition"));
    }

    private GroundAction action(Atom instance) {
        return semantics.action(instance.symbol());
    }

    private Laws laws(Cancellation cancellation) {
        return new Laws(semantics.description(), semantics.vocabulary(), cancellation);
    }
}
