package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.minimize.GroundCondition;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;

/** Sums up the faults of an action's instances, one finding for each kind. */
final class Findings {
    private final Universe universe;
    private final Orbits orbits;
    private final List<Solution> solutions;
    private final List<Finding> found = new ArrayList<>();

    private Findings(Universe universe, Orbits orbits, List<Solution> solutions) {
        this.universe = universe;
        this.orbits = orbits;
        this.solutions = solutions;
    }

    static List<Finding> of(CompiledAction action, Orbits orbits, List<Solution> solutions, Vocabulary vocabulary) {
        Symbol symbol = action.symbol();
        Findings findings = new Findings(vocabulary.universe(), orbits, solutions);
        findings.addIfNeverExecutable(symbol);
        findings.add(
                solution -> solution.status() == Solution.Feasibility.CONTRADICTORY,
                (instance, count) -> new Finding.ContradictoryEffects(symbol, instance, count));
        findings.add(
                solution -> !solution.missingCondition().equals(GroundCondition.TRUE),
                (instance, count) -> new Finding.ImplicitPrecondition(
                        symbol,
                        instance,
                        count,
                        solutions
                                .get(orbits.orbit(vocabulary.universe().arguments(instance)))
                                .missingCondition()
                                .expression(vocabulary.atoms()::atom)));
        findings.add(
                Findings::isIndeterminate,
                (instance, count) -> new Finding.Indeterminacy(
                        symbol,
                        instance,
                        count,
                        operator(action, instance).indeterminate().get(0)));
        return findings.found;
    }

    /** A plain loop, since it runs for every orbit. */
    private static boolean isIndeterminate(Solution solution) {
        for (Change change : solution.changes()) {
            if (change.kind() == Change.ChangeKind.INDETERMINATE) {
                return true;
            }
        }
        return false;
    }

    private void addIfNeverExecutable(Symbol action) {
        List<Solution.Feasibility> statuses =
                solutions.stream().map(Solution::status).toList();
        // An empty type is no mistake: a domain may be used with and without objects of a kind.
        boolean overEmptyType = action.parameters().stream()
                .anyMatch(parameter -> universe.type(parameter.type()).size() == 0);
        if (!overEmptyType
                && !statuses.contains(Solution.Feasibility.HAS_TRANSITION)
                && !statuses.contains(Solution.Feasibility.CONTRADICTORY)) {
            Optional<Atom> forbidden = Optional.of(statuses.indexOf(Solution.Feasibility.FORBIDDEN))
                    .filter(orbit -> orbit >= 0)
                    .map(orbit -> universe.atom(
                            action.name(), orbits.representatives().get(orbit)));
            found.add(new Finding.NeverExecutable(action, forbidden));
        }
    }

    private static Operator operator(CompiledAction action, Atom instance) {
        return action.operator(instance).orElseThrow();
    }

    private void add(Predicate<Solution> faulty, BiFunction<Atom, Integer, Finding> finding) {
        List<Boolean> isFaulty = solutions.stream().map(faulty::test).toList();
        int first = isFaulty.indexOf(true);
        if (first < 0) {
            return;
        }
        int count = 0;
        for (int instance = 0; instance < orbits.instanceCount(); instance++) {
            count += isFaulty.get(orbits.orbit(instance)) ? 1 : 0;
        }
        String name = orbits.action().signature().symbol().name();
        found.add(finding.apply(universe.atom(name, orbits.representatives().get(first)), count));
    }
}
