package org.ccp.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Incoherence;
import org.ccp.compiler.result.Simulator.IllegalState;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.scoping.Attachment;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.translation.Translation;

/** What the compiler has found out about a model. The analysis stores it there, and the validators only read it. */
public final class CompilerResults {
    private Translation translation;
    private List<Incoherence> incoherences = List.of();
    private List<Detail.Solved> findings = List.of();
    private Map<Span, IllegalState> illegalStates = Map.of();
    private Map<Span, Witness.Clash> illegalGoals = Map.of();

    private CompilerResults() {}

    public static CompilerResults of(Model model) {
        return Attachment.of(model, CompilerResults.class, key -> new CompilerResults());
    }

    /** Stores what the stage {@link ValidationStage#COHERENCE} needs. */
    public void setCoherence(Translation translated, List<Incoherence> found) {
        translation = translated;
        incoherences = found;
    }

    /**
     * Stores what the stage {@link ValidationStage#SOLVER} needs. Each illegal initial state or goal is keyed by the span of
     * its problem.
     */
    public void setSolved(List<Detail.Solved> found, Map<Span, IllegalState> illegal, Map<Span, Witness.Clash> goals) {
        illegalGoals = goals;
        findings = found;
        illegalStates = illegal;
    }

    Translation translation() {
        return translation;
    }

    List<Incoherence> incoherences() {
        return incoherences;
    }

    List<Detail.Solved> findings() {
        return findings;
    }

    Optional<IllegalState> illegalState(ProblemStatement problem) {
        return Optional.ofNullable(illegalStates.get(Sources.span(problem)));
    }

    Optional<Witness.Clash> illegalGoal(ProblemStatement problem) {
        return Optional.ofNullable(illegalGoals.get(Sources.span(problem)));
    }
}
