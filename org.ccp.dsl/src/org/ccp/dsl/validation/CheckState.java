package org.ccp.dsl.validation;

import java.util.List;
import java.util.function.Supplier;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Incoherence;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.scoping.Attachment;
import org.ccp.dsl.translation.Translation;

/** The costly results for one model, each computed once. They are filled in under its lock. */
final class CheckState {
    private final Model model;
    private Translation translation;
    private List<Incoherence> incoherences = List.of();
    private List<Detail.Solved> findings = List.of();
    private Verdict checked;
    private Verdict solved;

    private CheckState(Model model) {
        this.model = model;
    }

    static CheckState of(Model model) {
        return Attachment.of(model, CheckState.class, CheckState::new);
    }

    Translation translation() {
        if (translation == null) {
            translation = new Translation(model);
        }
        return translation;
    }

    void ground(Cancellation cancellation) {
        incoherences = Compiler.incoherences(translation().description(), cancellation);
    }

    List<Incoherence> incoherences() {
        return incoherences;
    }

    Compilation compile(Cancellation cancellation) {
        Compilation compilation = Compiler.compile(translation().description(), cancellation);
        findings = compilation.findings().stream()
                .map(finding ->
                        new Detail.Solved(finding, compilation.explainer().witness(finding, cancellation)))
                .toList();
        return compilation;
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
