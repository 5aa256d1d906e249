package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.PropositionReader;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;

/** The transitions of one action as formulas about the state before it. Safe to use from any thread. */
public final class ProvedAction {
    /** The steps for one question. The prover gives each a sixth of what it is granted. */
    private static final long STEPS = 3_000_000;

    private final LiftedTheory theory;
    private final LiftedOperator operator;
    private final List<Individual> parameters;
    private final Proposition possible;
    private final Map<SignedFluent, List<Cause>> causes = new HashMap<>();

    ProvedAction(LiftedTheory theory, LiftedOperator operator) {
        this.theory = theory;
        this.operator = operator;
        PropositionReader reader = theory.reader();
        parameters = reader.action(operator.action().name()).parameters();
        Map<String, Individual> scope = LawReader.scope(operator.head(), parameters);
        possible = Propositions.and(
                reader.action(operator.action().name()).allows(parameters),
                reader.read(operator.precondition(), scope),
                reader.read(operator.implicitPrecondition(), scope));
        operator.effects().forEach(effect -> add(effect, new HashMap<>(scope)));
    }

    private void add(Generalization.LiftedEffect effect, Map<String, Individual> scope) {
        PropositionReader reader = theory.reader();
        List<Individual> variables = new ArrayList<>();
        for (Symbol.Parameter variable : effect.variables()) {
            variables.add(reader.variable(variable.name(), variable.type()));
            scope.put(variable.name(), variables.get(variables.size() - 1));
        }
        PredicateSymbol fluent = reader.symbol(effect.literal().atom().symbol());
        PropositionReader.ArgumentValues values =
                reader.arguments(effect.literal().atom(), fluent, scope);
        variables.addAll(values.computed());
        Proposition condition = Propositions.and(
                fluent.allows(values.all()), values.definition(), reader.read(effect.condition(), scope));
        Map<Boolean, List<Individual>> inHead =
                variables.stream().collect(Collectors.partitioningBy(values.all()::contains));
        causes.computeIfAbsent(new SignedFluent(fluent, effect.literal().positive()), key -> new ArrayList<>())
                .add(new Cause(inHead.get(true), values.all(), Propositions.exists(inHead.get(false), condition)));
    }

    private NextState next() {
        return new NextState(
                signed -> causes.getOrDefault(signed, List.of()), new Effort(Long.MAX_VALUE, Cancellation.NEVER));
    }

    public LiftedOperator operator() {
        return operator;
    }

    /** Holds if the action makes a formula true that was false before. The formula must have no derived fluent. */
    public Proposition brings(Proposition formula) {
        return next().newly(formula, true);
    }

    /** Holds if the direct effect changes an atom that none of the rules would cause in the next state. */
    public Proposition needs(Statement.Effect effect, List<Statement.Rule> rules) {
        LiftedLaw direct = theory.lawReader().effect(effect, parameters);
        List<Cause> others = rules.stream()
                .map(theory.lawReader()::rule)
                .filter(law -> law.head().equals(direct.head()))
                .map(LiftedLaw::cause)
                .toList();
        List<Individual> atom = direct.cause().arguments();
        return direct.cause()
                .appliesWith(Propositions.and(
                        direct.head().opposite().before(atom),
                        Propositions.not(next().after(Cause.anyAt(others, atom)))));
    }

    /** Whether the case is proved not to arise in a legal state where the action can be done and the assumptions hold. */
    public boolean rulesOut(Proposition anyCase, List<Proposition> assumptions, Cancellation cancellation) {
        List<Proposition> given = new ArrayList<>(assumptions);
        given.add(possible);
        return isImpossible(anyCase, given, cancellation);
    }

    private boolean isImpossible(Proposition anyCase, List<Proposition> given, Cancellation cancellation) {
        return anyCase.disjuncts().stream().allMatch(one -> theory.prover(given, new Effort(STEPS, cancellation))
                .rulesOut(one));
    }

    boolean agreesWith(LiftedOperator other, Cancellation cancellation) {
        ProvedAction theirs = new ProvedAction(theory, other);
        if (!isImpossible(Propositions.not(Propositions.iff(possible, theirs.possible)), List.of(), cancellation)) {
            return false;
        }
        for (SignedFluent signed : theory.signedFluents()) {
            if (!covers(theirs, signed, cancellation) || !theirs.covers(this, signed, cancellation)) {
                return false;
            }
        }
        return true;
    }

    /** Whether this makes every change to the value that the other makes. */
    private boolean covers(ProvedAction other, SignedFluent signed, Cancellation cancellation) {
        return other.causes.getOrDefault(signed, List.of()).stream()
                .allMatch(cause -> rulesOut(
                        cause.appliesWith(Obstructions.isMissed(signed, cause, causes.getOrDefault(signed, List.of()))),
                        List.of(),
                        cancellation));
    }
}
