package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.solve.InstanceTheory;

/**
 * Finds the cheapest ways to derive a goal, and the literals that it may need, within one transition. Costs spread
 * forward from the effects, so a derivation uses a cycle only if the literal has no other support.
 */
final class Derivations {
    /**
     * The cost of the premise "this literal stays" for a literal that can change. It is high because a chain with that
     * premise covers only some of the transitions.
     */
    private static final double STAYS_BY_CHANCE = 1e4;

    private static final double CIRCULAR = 1e9;

    private final InstanceTheory theory;
    private final AtomTable table;
    private final StatePair transition;
    private final Literal goal;
    private final Map<Literal, List<LawInstance>> options = new LinkedHashMap<>();
    private final Map<Literal, SupportedInstance> best = new HashMap<>();

    /** An instance of a law, with the literals that make its condition hold. */
    record SupportedInstance(LawInstance law, SufficientLiterals support) {
        double cost() {
            return 1 + support.cost();
        }
    }

    Derivations(Laws laws, Atom instance, InstanceTheory theory, StatePair transition, Literal goal) {
        this.theory = theory;
        this.table = theory.states().theory().atoms();
        this.transition = transition;
        this.goal = goal;
        List<Literal> relevant = new ArrayList<>(List.of(goal));
        options.put(goal, List.of());
        for (int index = 0; index < relevant.size(); index++) {
            Literal literal = relevant.get(index);
            options.put(literal, concluding(laws, instance, literal));
            options.get(literal).stream()
                    .filter(law -> !law.isEffect())
                    .flatMap(law -> Expressions.atoms(law.ground()))
                    .filter(this::canChange)
                    .map(transition.after()::literal)
                    .filter(needed -> options.putIfAbsent(needed, List.of()) == null)
                    .forEach(relevant::add);
        }
        propagate(relevant);
    }

    private List<LawInstance> concluding(Laws laws, Atom instance, Literal literal) {
        return laws.isComplex(literal.atom())
                ? List.of(laws.definition(literal, transition.after()))
                : Cores.joined(
                        laws.effects(instance, literal, transition.before()), laws.rules(literal, transition.after()));
    }

    private void propagate(List<Literal> relevant) {
        boolean improved = true;
        while (improved) {
            theory.states().cancellation().check();
            improved = false;
            for (int index = relevant.size() - 1; index >= 0; index--) {
                Literal literal = relevant.get(index);
                for (LawInstance law : options.get(literal)) {
                    SupportedInstance derivation = derivation(law);
                    if (derivation.cost() < cost(literal)) {
                        best.put(literal, derivation);
                        improved = true;
                    }
                }
            }
        }
    }

    private SupportedInstance derivation(LawInstance law) {
        return new SupportedInstance(
                law,
                law.isEffect()
                        ? SufficientLiterals.of(law.ground(), transition.before())
                        : SufficientLiterals.cheapest(law.ground(), transition.after(), this::cost));
    }

    private double cost(Literal literal) {
        if (best.containsKey(literal)) {
            return best.get(literal).cost();
        }
        if (stays(literal)) {
            return canChange(literal.atom()) ? STAYS_BY_CHANCE : 1;
        }
        return CIRCULAR;
    }

    private boolean canChange(Atom atom) {
        return theory.changeableAtoms().get(table.number(atom));
    }

    /** Whether the literal is best taken as a premise: it held before, and there is no good derivation of it. */
    boolean stays(Literal literal) {
        return !best.containsKey(literal)
                && !literal.equals(goal)
                && transition.before().literal(literal.atom()).equals(literal);
    }

    /**
     * The ways to derive a literal, the cheapest first. The list can be empty only for the goal, or for a literal that
     * {@link #stays}.
     */
    List<SupportedInstance> of(Literal literal) {
        List<SupportedInstance> all = new ArrayList<>();
        if (best.containsKey(literal)) {
            all.add(best.get(literal));
        }
        options.get(literal).stream()
                .map(this::derivation)
                .sorted(Comparator.comparingDouble(SupportedInstance::cost))
                .forEach(all::add);
        return all;
    }
}
