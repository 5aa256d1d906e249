package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionWriter;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.firstorder.Prover;
import org.ccp.compiler.firstorder.Shortener;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** Turns a finished {@link Derivation} into an operator that is as plain as the prover can make it. */
final class OperatorWriter {
    private final LiftedTheory theory;
    private final LiftedAction action;
    private final PropositionWriter writer;
    private final Cancellation cancellation;

    OperatorWriter(LiftedTheory theory, LiftedAction action, Cancellation cancellation) {
        this.theory = theory;
        this.action = action;
        this.cancellation = cancellation;
        writer = new PropositionWriter(theory.reader().sorts(), action.parameters());
    }

    LiftedOperator write(Derivation derivation, List<Proposition> obstructions, Generalization.Evidence evidence) {
        Proposition executable = Propositions.not(blocked(obstructions));
        List<Proposition> givens = new ArrayList<>(action.givens());
        givens.add(executable);
        return new LiftedOperator(
                action.declaration(),
                action.parameters().stream()
                        .map(parameter -> new Symbol.Parameter(parameter.name(), parameter.type()))
                        .toList(),
                action.statement().body(),
                neededInequalities(),
                writer.write(executable),
                effects(derivation, prover(givens)),
                evidence);
    }

    private Prover prover(List<Proposition> assumptions) {
        return theory.prover(assumptions, new Effort(WorkBounds.SHORTENING, cancellation));
    }

    /** Holds where the precondition does and yet there is no transition. */
    private Proposition blocked(List<Proposition> obstructions) {
        Prover prover = prover(action.givens());
        List<Proposition> possible = new ArrayList<>(obstructions);
        possible.removeIf(prover::rulesOut);
        return possible.isEmpty()
                ? Propositions.FALSE
                : Shortener.shorten(
                        Propositions.or(possible),
                        List.of(),
                        action.knownTerms(),
                        Propositions.TRUE,
                        Propositions.TRUE,
                        prover);
    }

    /**
     * The inequalities of the signature that the precondition does not imply. For example, a held block is not clear,
     * so "x is held and y is clear" already implies that x and y differ.
     */
    private List<Expression> neededInequalities() {
        Prover prover = prover(List.of(action.precondition()));
        Symbol symbol = action.declaration();
        Map<String, Individual> scope = LawReader.scope(symbol.pattern(), action.parameters());
        Map<String, Term> names = new HashMap<>();
        scope.forEach((declared, parameter) -> names.put(declared, new Term.Variable(parameter.name())));
        return symbol.inequalities().stream()
                .map(pair -> new Expression.Equal(pair.left(), pair.right()))
                .filter(equal -> !prover.rulesOut(theory.reader().read(equal, scope)))
                .map(equal -> Expressions.not(Expressions.substitute(equal, names)))
                .toList();
    }

    private List<LiftedEffect> effects(Derivation derivation, Prover prover) {
        NextState next = new NextState(derivation::causes, new Effort(Long.MAX_VALUE, cancellation));
        List<LiftedEffect> effects = new ArrayList<>();
        for (SignedFluent signed : theory.signedFluents()) {
            if (theory.isDerived(signed)) {
                continue;
            }
            // It does no harm to give an atom the value that it ends with anyway.
            for (Cause cause : CauseShortener.shorten(
                    signed, next.causes(signed), arguments -> next.after(signed, arguments), action, prover)) {
                effects.addAll(effects(signed, cause));
            }
        }
        // Adds come first, and plain effects before the others, as people write them.
        effects.sort(
                Comparator.comparing((LiftedEffect effect) -> !effect.literal().positive())
                        .thenComparing(effect -> !effect.variables().isEmpty()
                                || !effect.condition().equals(Expression.TRUE)));
        return effects;
    }

    /** The cause as it is, with names and types for its variables. */
    List<LiftedEffect> effects(SignedFluent signed, Cause cause) {
        List<LiftedEffect> effects = new ArrayList<>();
        addEffects(signed, cause, List.of(), writer, effects);
        return effects;
    }

    /**
     * Declares the cause's remaining variables one by one. If no single type includes a variable's range, each of the
     * types that cover it gets an effect of its own.
     */
    private static void addEffects(
            SignedFluent signed,
            Cause cause,
            List<PropositionWriter.NamedVariable> declared,
            PropositionWriter scope,
            List<LiftedEffect> effects) {
        if (declared.size() == cause.variables().size()) {
            List<Expression> conditions = new ArrayList<>();
            declared.forEach(variable -> conditions.add(variable.test()));
            conditions.add(scope.write(cause.condition()));
            effects.add(new LiftedEffect(
                    declared.stream()
                            .map(PropositionWriter.NamedVariable::parameter)
                            .toList(),
                    Expressions.and(conditions),
                    new Literal(scope.atom(signed.fluent(), cause.arguments()), signed.value())));
            return;
        }
        Individual variable = cause.variables().get(declared.size());
        Individual position = signed.fluent().parameters().get(cause.arguments().indexOf(variable));
        for (PropositionWriter.NamedVariable way : scope.declare(variable, position.name())) {
            List<PropositionWriter.NamedVariable> more = new ArrayList<>(declared);
            more.add(way);
            addEffects(signed, cause, more, way.scope(), effects);
        }
    }
}
