package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Incoherence;
import org.ccp.compiler.result.Simulator.IllegalState;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.scoping.Attachment;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.translation.Translation;

/** The costly results for one model, each computed once. They are filled in under its lock. */
final class CheckState {
    private final Map<Span, IllegalState> illegalStates = new HashMap<>();
    private Translation translation;
    private List<Incoherence> incoherences = List.of();
    private List<Detail.Solved> findings = List.of();
    private Verdict checked;
    private Verdict solved;

    private CheckState() {}

    static CheckState of(Model model) {
        return Attachment.of(model, CheckState.class, key -> new CheckState());
    }

    Translation translation() {
        return translation;
    }

    void ground(Translation translated, Cancellation cancellation) {
        translation = translated;
        incoherences = Compiler.incoherences(translated.description(), cancellation);
    }

    List<Incoherence> incoherences() {
        return incoherences;
    }

    Compilation compile(Description description, Purpose purpose, Cancellation cancellation) {
        Compilation compilation = Compiler.compile(description, purpose, cancellation);
        findings = compilation.findings().stream()
                .map(finding -> new Detail.Solved(finding, witness(finding, compilation, cancellation)))
                .toList();
        // Where no state is legal, the fault is not the problems'.
        if (compilation.findings().stream().noneMatch(Finding.NoLegalState.class::isInstance)) {
            for (Statement.Problem problem : description.statements(Statement.Problem.class)) {
                compilation
                        .simulator()
                        .check(problem, cancellation)
                        .ifPresent(state -> illegalStates.put(problem.span(), state));
            }
        }
        return compilation;
    }

    private static Witness witness(Finding finding, Compilation compilation, Cancellation cancellation) {
        Supplier<Witness> work = () -> compilation.explainer().witness(finding, cancellation);
        return finding instanceof Finding.OfAction fault
                ? CancelledActionException.during(fault.action(), compilation.generalizer(), work)
                : work.get();
    }

    Optional<IllegalState> illegalState(ProblemStatement problem) {
        return Optional.ofNullable(illegalStates.get(Sources.span(problem)));
    }

    List<Detail.Solved> findings() {
        return findings;
    }

    synchronized Verdict checked(Supplier<Verdict> compute) {
        if (checked == null) {
            checked = compute.get();
        }
        return checked;
    }

    synchronized Verdict solved(Supplier<Verdict> compute) {
        if (solved == null) {
            solved = compute.get();
        }
        return solved;
    }
}
