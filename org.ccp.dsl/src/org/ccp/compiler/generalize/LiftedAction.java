package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.PredicateSymbol;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/** What a description says about one action, with a variable for each parameter. */
final class LiftedAction {
    private final PredicateSymbol symbol;
    private final Statement.Precondition statement;
    private final List<Individual> parameters = new ArrayList<>();
    private final Proposition precondition;
    private final Set<Individual> knownTerms = new LinkedHashSet<>();
    private final Map<SignedFluent, List<Cause>> effects = new LinkedHashMap<>();

    LiftedAction(LiftedTheory theory, Symbol action) {
        symbol = theory.reader().action(action.name());
        statement = theory.description().precondition(action.name());
        for (int index = 0; index < action.arity(); index++) {
            parameters.add(theory.reader()
                    .variable(
                            statement.action().parameters().get(index),
                            action.parameters().get(index).type()));
        }
        precondition = theory.reader().read(statement.body(), LawReader.scope(statement.action(), parameters));
        knownTerms.addAll(parameters);
        precondition.addFreeTerms(knownTerms);
        knownTerms.addAll(theory.namedObjects());
        for (Statement.Effect effect : theory.description().statements(Statement.Effect.class)) {
            if (effect.action().symbol().equals(action.name())) {
                LiftedLaw law = theory.lawReader().effect(effect, parameters);
                law.cause().cases().forEach(effects.computeIfAbsent(law.head(), key -> new ArrayList<>())::add);
            }
        }
    }

    Symbol declaration() {
        return symbol.declaration();
    }

    /** The {@code Precond}, whose variables name the parameters. */
    Statement.Precondition statement() {
        return statement;
    }

    List<Individual> parameters() {
        return parameters;
    }

    /**
     * The terms that a variable may turn out to equal: the parameters, and the objects that the precondition and the
     * rules name.
     */
    Set<Individual> knownTerms() {
        return knownTerms;
    }

    Proposition precondition() {
        return precondition;
    }

    /** What is known wherever the action is tried: its precondition and its inequalities. */
    List<Proposition> givens() {
        return List.of(precondition, symbol.allows(parameters));
    }

    Set<SignedFluent> directlyAffected() {
        return effects.keySet();
    }

    List<Cause> effects(SignedFluent head) {
        return effects.getOrDefault(head, List.of());
    }
}
