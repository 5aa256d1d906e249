package org.ccp.compiler.solve;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.ObjectPermutation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.SuccessorAxiom;

/** An action with a solution for each of its orbits, from which it makes the operator of an instance on demand. */
final class SolvedAction implements CompiledAction {
    private final Semantics semantics;
    private final Vocabulary vocabulary;
    private final Orbits orbits;
    private final List<Solution> solutions;
    private final BigInteger instanceCount;
    private final BiFunction<int[], Cancellation, KnownValues> knownValuesOf;
    private final Map<Integer, KnownValues> knownValuesOfOrbit = new ConcurrentHashMap<>();
    private final int[] listedInstances;

    SolvedAction(
            Semantics semantics,
            Orbits orbits,
            List<Solution> solutions,
            BigInteger instanceCount,
            BiFunction<int[], Cancellation, KnownValues> knownValuesOf) {
        this.semantics = semantics;
        this.vocabulary = semantics.vocabulary();
        this.orbits = orbits;
        this.solutions = solutions;
        this.instanceCount = instanceCount;
        this.knownValuesOf = knownValuesOf;
        this.listedInstances = IntStream.range(0, orbits.instanceCount())
                .filter(instance -> solutions.get(orbits.orbit(instance)).hasTransition())
                .toArray();
    }

    @Override
    public Symbol symbol() {
        return orbits.action().signature().symbol();
    }

    @Override
    public BigInteger instanceCount() {
        return instanceCount;
    }

    @Override
    public List<Operator> operators() {
        return new AbstractList<>() {
            @Override
            public Operator get(int index) {
                return renamed(orbits.orbit(listedInstances[index]), orbits.arguments(listedInstances[index]))
                        .operator();
            }

            @Override
            public int size() {
                return listedInstances.length;
            }
        };
    }

    @Override
    public Optional<Operator> operator(Atom instance) {
        return find(instance).map(RenamedSolution::operator);
    }

    @Override
    public Set<Atom> directlyAffected(Atom instance) {
        return find(instance).map(RenamedSolution::directlyAffected).orElse(Set.of());
    }

    @Override
    public boolean allows(Atom instance) {
        return instance.symbol().equals(symbol().name())
                && orbits.action().signature().allows(vocabulary.universe().arguments(instance));
    }

    @Override
    public List<SuccessorAxiom> successorAxioms(Atom instance, Cancellation cancellation) {
        RenamedSolution solution =
                find(instance).orElseThrow(() -> new IllegalArgumentException(instance + " has no transition"));
        int orbit = orbits.orbit(vocabulary.universe().arguments(instance));
        // With computeIfAbsent, a second reader would wait for the first and not notice its own cancellation.
        if (!knownValuesOfOrbit.containsKey(orbit)) {
            knownValuesOfOrbit.put(
                    orbit, knownValuesOf.apply(orbits.representatives().get(orbit), cancellation));
        }
        return solution.successorAxioms(knownValuesOfOrbit.get(orbit), semantics.theory()::isDerived);
    }

    @Override
    public boolean putsOffConditions() {
        return solutions.stream().anyMatch(solution -> solution.pending().isPresent());
    }

    private Optional<RenamedSolution> find(Atom instance) {
        int[] arguments = vocabulary.universe().arguments(instance);
        int orbit = allows(instance) ? orbits.orbit(arguments) : Orbits.NONE;
        return orbit != Orbits.NONE && solutions.get(orbit).hasTransition()
                ? Optional.of(renamed(orbit, arguments))
                : Optional.empty();
    }

    private RenamedSolution renamed(int orbit, int[] arguments) {
        int[] first = orbits.representatives().get(orbit);
        Solution solution = solutions.get(orbit) == Solution.NOT_KEPT
                ? semantics.solve(orbits.action(), first, Cancellation.NEVER)
                : solutions.get(orbit);
        return new RenamedSolution(
                semantics, orbits.action(), arguments, solution, new ObjectPermutation(first, arguments));
    }
}
