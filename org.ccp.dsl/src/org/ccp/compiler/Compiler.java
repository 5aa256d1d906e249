package org.ccp.compiler;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.coherence.Coherence;
import org.ccp.compiler.completion.Completion;
import org.ccp.compiler.completion.Semantics;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.explain.SolverExplainer;
import org.ccp.compiler.generalize.MissingCondition;
import org.ccp.compiler.generalize.SolverGeneralizer;
import org.ccp.compiler.ground.AtomTable;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Incoherence;
import org.ccp.compiler.simulate.SolverSimulator;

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

    /** Compiles a description that has no incoherent atom, and a body for each complex fluent and action. */
    public static Compilation compile(Description description, Cancellation cancellation) {
        return compile(description, EnumSet.allOf(Shortcut.class), cancellation);
    }

    /** As {@link #compile(Description, Cancellation)}, with only some of the shortcuts. */
    public static Compilation compile(Description description, Set<Shortcut> shortcuts, Cancellation cancellation) {
        return Workers.call(() -> {
            Semantics semantics = new Semantics(description, shortcuts, cancellation);
            Completion completion = new Completion(semantics, cancellation);
            AtomTable atoms = semantics.theory().atoms();
            return new Compilation(
                    Arrays.stream(atoms.fluents()).mapToObj(atoms::atom).toList(),
                    completion.actions(),
                    completion.findings(),
                    new SolverExplainer(semantics),
                    new SolverGeneralizer(semantics),
                    new SolverSimulator(semantics, completion.actions(), completion.findings()));
        });
    }

    /** What an action's {@code Precond} leaves out, in the head's variables; empty if no formula is found for it. */
    public static Optional<Expression> missingCondition(
            Description description, Expression.Atom head, Cancellation cancellation) {
        return Workers.call(() -> MissingCondition.of(description, head, cancellation));
    }
}
