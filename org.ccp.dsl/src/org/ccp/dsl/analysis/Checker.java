package org.ccp.dsl.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.reuse.KeptResults;
import org.ccp.compiler.reuse.Reuse;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.Attachment;
import org.ccp.dsl.translation.Translation;
import org.ccp.dsl.validation.CompilerResults;
import org.ccp.dsl.validation.ValidationStage;

/**
 * Takes one model through the stages of validation, and calls the compiler between them. A stage runs only if those
 * before it found no error, though an error in a problem stops only the checks of that problem. The checker stays
 * attached to its model, so asking again costs nothing. Safe to use from any thread.
 */
final class Checker {
    private final Model model;
    private Verdict checked;
    private Verdict solved;

    private Checker(Model model) {
        this.model = model;
    }

    static Checker of(Model model) {
        return Attachment.of(model, Checker.class, Checker::new);
    }

    /** Runs the checks that need no solver. */
    synchronized Verdict check(Cancellation cancellation) {
        if (checked == null) {
            checked = checkAnew(cancellation);
        }
        return checked;
    }

    /** Runs all checks, and compiles the domain if the early ones pass. */
    synchronized Verdict solve(Purpose purpose, KeptResults kept, Cancellation cancellation) {
        if (solved == null) {
            solved = check(cancellation).description().isEmpty() ? checked : solveAnew(purpose, kept, cancellation);
        }
        return solved;
    }

    private Verdict checkAnew(Cancellation cancellation) {
        List<Diagnostic> diagnostics = new ArrayList<>(ValidationStage.NAMES.run(model, cancellation));
        ErrorReach misnamed = new ErrorReach(model, diagnostics);
        Optional<Description> description = Optional.empty();
        if (!misnamed.reachesDomain()) {
            try {
                Translation translation = new Translation(model, misnamed.problems());
                CompilerResults.of(model)
                        .setCoherence(translation, Compiler.incoherences(translation.description(), cancellation));
                diagnostics.addAll(ValidationStage.COHERENCE.run(model, cancellation));
                ErrorReach errors = new ErrorReach(model, diagnostics);
                if (!errors.reachesDomain()) {
                    description = Optional.of(
                            Compiler.withFactsOfDefinitions(errors.rest(translation.description()), cancellation));
                }
            } catch (LimitException limit) {
                diagnostics.add(describe(limit));
            }
        }
        return new Verdict(diagnostics, description, Optional.empty());
    }

    private Verdict solveAnew(Purpose purpose, KeptResults kept, Cancellation cancellation) {
        List<Diagnostic> diagnostics = new ArrayList<>(checked.diagnostics());
        Description description = checked.description().orElseThrow();
        try {
            Reuse reuse = Workers.call(() -> kept.recall(description));
            Compilation compilation =
                    Compiler.compile(description, purpose, EnumSet.allOf(Shortcut.class), reuse, cancellation);
            List<Detail.Solved> findings = compilation.findings().stream()
                    .map(finding -> new Detail.Solved(finding, witness(finding, compilation, reuse, cancellation)))
                    .toList();
            CompilerResults.of(model)
                    .setSolved(
                            findings,
                            faults(description, compilation, problem -> compilation
                                    .simulator()
                                    .check(problem, cancellation)),
                            faults(
                                    description,
                                    compilation,
                                    problem -> illegalGoal(problem, compilation, cancellation)));
            diagnostics.addAll(ValidationStage.SOLVER.run(model, cancellation));
            return new Verdict(diagnostics, checked.description(), Optional.of(compilation));
        } catch (LimitException limit) {
            diagnostics.add(describe(purpose == Purpose.INSTANCES ? withOtherFormats(limit) : limit));
            return new Verdict(diagnostics, checked.description(), Optional.empty());
        }
    }

    private static Witness witness(Finding finding, Compilation compilation, Reuse reuse, Cancellation cancellation) {
        Supplier<Witness> work = () -> compilation.explainer().witness(finding, cancellation);
        return finding instanceof Finding.OfAction fault
                ? CancelledActionException.during(
                        fault.action(), compilation.generalizer(), () -> reuse.witness(fault, work))
                : work.get();
    }

    /** The faults of the problems. If no state at all is legal, the fault lies with the domain, so they are not checked. */
    private static <T> Map<Span, T> faults(
            Description description, Compilation compilation, Function<Statement.Problem, Optional<T>> check) {
        Map<Span, T> faults = new HashMap<>();
        if (compilation.findings().stream().noneMatch(Finding.NoLegalState.class::isInstance)) {
            description.statements(Statement.Problem.class).forEach(problem -> check.apply(problem)
                    .ifPresent(fault -> faults.put(problem.span(), fault)));
        }
        return faults;
    }

    /** A goal that is too large to spell out can still be planned for, so that is no error. */
    private static Optional<Witness.Clash> illegalGoal(
            Statement.Problem problem, Compilation compilation, Cancellation cancellation) {
        try {
            return compilation.explainer().whyIllegalGoal(problem, cancellation);
        } catch (LimitException tooLarge) {
            return Optional.empty();
        }
    }

    /** A domain with too many instances to list can usually still be written with parameters. */
    private static LimitException withOtherFormats(LimitException limit) {
        return Limit.INSTANCES.isCauseOf(limit) || Limit.LISTED_INSTANCES.isCauseOf(limit)
                ? new LimitException(
                        limit.getMessage() + ", or a format that lists no instances, such as adl or pddl", limit.span())
                : limit;
    }

    private Diagnostic describe(LimitException limit) {
        return new Diagnostic(Code.LIMIT, limit.getMessage(), limit.span(), model);
    }
}
