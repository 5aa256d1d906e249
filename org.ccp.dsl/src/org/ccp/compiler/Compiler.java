package org.ccp.compiler;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.coherence.Coherence;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.explain.SolverExplainer;
import org.ccp.compiler.generalize.MissingCondition;
import org.ccp.compiler.generalize.ProvingGeneralizer;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.ground.DefinedStatics;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.plan.ForwardPlanner;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Generalizer;
import org.ccp.compiler.result.Incoherence;
import org.ccp.compiler.reuse.Reuse;
import org.ccp.compiler.simulate.SolverSimulator;
import org.ccp.compiler.solve.Deferral;
import org.ccp.compiler.solve.DomainSolver;
import org.ccp.compiler.solve.Semantics;

/**
 * The way from a description to its operators. Every method ends in a {@code LimitException} if the input is too
 * large, and in a {@code CancellationException} soon after it is cancelled.
 */
public final class Compiler {
    private Compiler() {}

    /** The uses of atoms that the declarations rule out. */
    public static List<Incoherence> incoherences(Description description, Cancellation cancellation) {
        return Workers.call(() -> Coherence.check(description, cancellation));
    }

    /** A coherent description with the facts that follow in place of each definition of a static relation. */
    public static Description withFactsOfDefinitions(Description description, Cancellation cancellation) {
        return Workers.call(() -> DefinedStatics.asFacts(description, EnumSet.allOf(Shortcut.class), cancellation));
    }

    /** Compiles a description that has no incoherent atom, and a body for each complex fluent and action. */
    public static Compilation compile(Description description, Cancellation cancellation) {
        return compile(description, Purpose.INSTANCES, cancellation);
    }

    /** As {@link #compile(Description, Cancellation)}. Work that the purpose puts off uses the same cancellation. */
    public static Compilation compile(Description description, Purpose purpose, Cancellation cancellation) {
        return compile(description, purpose, EnumSet.allOf(Shortcut.class), Reuse.NONE, cancellation);
    }

    /** As {@link #compile(Description, Cancellation)}, with only some of the shortcuts. */
    public static Compilation compile(Description description, Set<Shortcut> shortcuts, Cancellation cancellation) {
        return compile(description, Purpose.INSTANCES, shortcuts, Reuse.NONE, cancellation);
    }

    /** Compiles with all these choices. What is kept must have been recalled for this description. */
    public static Compilation compile(
            Description written, Purpose purpose, Set<Shortcut> shortcuts, Reuse kept, Cancellation cancellation) {
        Reuse reuse = kept.with(shortcuts);
        return Workers.call(() -> {
            Description description = DefinedStatics.asFacts(written, shortcuts, cancellation);
            Semantics semantics = new Semantics(description, shortcuts, cancellation);
            Generalizer generalizer = new ProvingGeneralizer(description, semantics::followsCycle, reuse);
            Set<Symbol> faultless = Deferral.faultless(purpose, semantics, generalizer, reuse, cancellation);
            DomainSolver solver = new DomainSolver(semantics, generalizer, faultless, reuse, cancellation);
            SolverSimulator simulator = new SolverSimulator(semantics, solver.actions());
            Costs costs = new Costs(description);
            AtomTable atoms = semantics.theory().atoms();
            return new Compilation(
                    Arrays.stream(atoms.fluents()).mapToObj(atoms::atom).toList(),
                    Arrays.stream(atoms.fluents())
                            .filter(semantics.theory()::isDerived)
                            .mapToObj(atoms::atom)
                            .toList(),
                    solver.actions(),
                    costs,
                    solver.findings(),
                    new SolverExplainer(semantics),
                    generalizer,
                    simulator,
                    new ForwardPlanner(semantics, solver, generalizer, simulator, costs));
        });
    }

    /** What an action's {@code Precond} leaves out, in its variables. Empty if no formula is found for it. */
    public static Optional<Expression> missingCondition(
            Description description, Compilation compilation, String action, Cancellation cancellation) {
        return Workers.call(() -> MissingCondition.of(description, compilation, action, cancellation));
    }
}
