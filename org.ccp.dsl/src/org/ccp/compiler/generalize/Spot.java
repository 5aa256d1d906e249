package org.ccp.compiler.generalize;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.GroundFormula;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.minimize.Formula;
import org.ccp.compiler.minimize.Minimizer;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.states.InitialStates;

/**
 * What the ground compiler says of a goal for one instance and one row of objects, against which clauses are checked.
 *
 * @param required the initial states in which some clause must fire
 * @param forbidden those in which none may
 */
record Spot(Situation situation, int[] objects, int atom, int required, int forbidden) {
    /** Whether the state before the action settles if the goal is met. */
    boolean isDeterminate() {
        return !states().allows(required, forbidden);
    }

    boolean tolerates(Clause clause) {
        return forbidden == Circuit.FALSE || !states().allows(forbidden, fires(List.of(clause)));
    }

    boolean isCoveredBy(List<Clause> clauses) {
        return required == Circuit.FALSE || !states().allows(required, Circuit.not(fires(clauses)));
    }

    /** Whether the clause fires where it is needed and none of the others does. */
    boolean gains(Clause clause, List<Clause> others) {
        return required != Circuit.FALSE
                && states().allows(required, fires(List.of(clause)), Circuit.not(fires(others)));
    }

    /** Whether the clause could stand in a file: its condition needs no illegal atom. */
    boolean isCoherent(Clause clause) {
        Vocabulary vocabulary = situation.world().vocabulary();
        Legality legality = new Legality(
                vocabulary.universe(),
                vocabulary.declaredClasses(),
                new Statement.Axiom(clause.condition(), Span.NONE),
                states().cancellation());
        return binding(clause)
                .filter(binding -> legality.leavesIllegalAtom(clause.condition(), binding))
                .isEmpty();
    }

    /** A short ground condition that is right for this spot. */
    Formula shortestCondition() {
        return Minimizer.shorten(states(), states().circuit().or(required, forbidden), Circuit.not(forbidden), atom);
    }

    private int fires(List<Clause> clauses) {
        Vocabulary vocabulary = situation.world().vocabulary();
        Circuit circuit = states().circuit();
        int fires = Circuit.FALSE;
        for (Clause clause : clauses) {
            int condition = binding(clause)
                    .map(binding -> GroundFormula.of(clause.condition(), binding, vocabulary, states().target()))
                    .orElse(Circuit.FALSE);
            fires = circuit.or(fires, condition);
        }
        return fires;
    }

    /** The values under which the clause is about this spot, if there are any. */
    private Optional<Map<String, Integer>> binding(Clause clause) {
        Universe universe = situation.world().vocabulary().universe();
        Map<String, Integer> binding = Expansion.binding(situation.head(), situation.arguments());
        for (int index = 0; index < objects.length; index++) {
            Term term = clause.arguments().get(index);
            int object = objects[index];
            int value = term instanceof Term.Variable
                    ? binding.computeIfAbsent(term.name(), name -> object)
                    : universe.number(term.name());
            if (value != object) {
                return Optional.empty();
            }
        }
        for (Parameter variable : clause.variables()) {
            if (!universe.type(variable.type()).contains(binding.get(variable.name()))) {
                return Optional.empty();
            }
        }
        return Optional.of(binding);
    }

    private InitialStates states() {
        return situation.states();
    }
}
