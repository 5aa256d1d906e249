package org.ccp.compiler.solve;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.ground.GroundAction;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.InstanceCounter;
import org.ccp.compiler.objects.ObjectPermutation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.SuccessorAxiom;

/** A faultless action whose instances are solved only if someone asks about them, and one by one where that will do. */
final class DeferredAction implements CompiledAction {
    private final Semantics semantics;
    private final GroundAction action;
    private final int[] firstExecutable;
    private final Function<Cancellation, CompiledAction> solver;
    private final Cancellation ofCompilation;
    private volatile CompiledAction solved;

    DeferredAction(
            Semantics semantics,
            GroundAction action,
            int[] firstExecutable,
            Function<Cancellation, CompiledAction> solver,
            Cancellation ofCompilation) {
        this.semantics = semantics;
        this.action = action;
        this.firstExecutable = firstExecutable;
        this.solver = solver;
        this.ofCompilation = ofCompilation;
    }

    @Override
    public Symbol symbol() {
        return action.signature().symbol();
    }

    @Override
    public BigInteger instanceCount() {
        return InstanceCounter.count(action.signature(), semantics.vocabulary().declaredClasses(), cancellation());
    }

    @Override
    public boolean isDeferred() {
        return true;
    }

    /** There is no lock, since a reader who waited for another would not notice its own cancellation. */
    @Override
    public CompiledAction solved(Cancellation cancellation) {
        if (solved == null) {
            solved = Workers.call(() -> solver.apply(cancellation));
        }
        return solved;
    }

    @Override
    public List<Operator> operators() {
        return solved(cancellation()).operators();
    }

    @Override
    public Optional<Operator> firstOperator() {
        return operator(semantics.vocabulary().universe().atom(symbol().name(), firstExecutable));
    }

    @Override
    public Optional<Operator> operator(Atom instance) {
        return solved == null ? solveAlone(instance).map(RenamedSolution::operator) : solved.operator(instance);
    }

    @Override
    public Set<Atom> directlyAffected(Atom instance) {
        return solveAlone(instance).map(RenamedSolution::directlyAffected).orElse(Set.of());
    }

    @Override
    public boolean allows(Atom instance) {
        return instance.symbol().equals(symbol().name()) && action.signature().allows(arguments(instance));
    }

    @Override
    public List<SuccessorAxiom> successorAxioms(Atom instance, Cancellation cancellation) {
        return solved(cancellation).successorAxioms(instance, cancellation);
    }

    /** Solves the first instance of the orbit and renames the result, so that the text is the same either way. */
    private Optional<RenamedSolution> solveAlone(Atom instance) {
        if (!allows(instance)) {
            return Optional.empty();
        }
        int[] arguments = arguments(instance);
        int[] first = action.symmetry().canonical(arguments);
        return Optional.of(Workers.call(() -> semantics.solve(action, first, cancellation())))
                .filter(Solution::hasTransition)
                .map(solution -> new RenamedSolution(
                        semantics, action, arguments, solution, new ObjectPermutation(first, arguments)));
    }

    /** An editor keeps a compilation, and may ask long after the time for compiling has run out. */
    private Cancellation cancellation() {
        return ofCompilation.isRequested() ? Cancellation.NEVER : ofCompilation;
    }

    private int[] arguments(Atom instance) {
        return semantics.vocabulary().universe().arguments(instance);
    }
}
