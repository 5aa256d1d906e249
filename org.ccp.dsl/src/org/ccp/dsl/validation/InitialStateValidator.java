package org.ccp.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Simulator.IllegalState;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Steps;
import org.ccp.dsl.narration.Witnesses;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Initial states that break a rule, an axiom or a constraint. */
final class InitialStateValidator extends ConceptValidator {
    @Check
    void initialStateIsLegal(ProblemStatement problem) {
        CompilerResults.of((Model) problem.eContainer())
                .illegalState(problem)
                .ifPresent(state -> report(describe(problem, state)));
    }

    /**
     * The diagnostic is placed on the atom that must not be in the state, or on the problem's name if there is no such
     * atom.
     */
    private static Diagnostic describe(ProblemStatement problem, IllegalState state) {
        String message = "the initial state " + fault(state.broken())
                + (state.count() > 1 ? " (" + Wording.count(state.count(), "fault") + " in all)" : "");
        Optional<Application> excess = Steps.literal(state.broken())
                .filter(literal -> !literal.positive())
                .flatMap(literal -> entry(problem, literal.atom()));
        Span name = Sources.nameSpan(problem);
        return excess.map(atom -> on(atom, Code.ILLEGAL_INITIAL_STATE, message))
                .orElseGet(() -> new Diagnostic(Code.ILLEGAL_INITIAL_STATE, message, name, problem))
                .with(new Detail.Illegal(state))
                .withRelated(notes(state.broken()));
    }

    private static String fault(Step broken) {
        if (broken instanceof Step.Caused rule) {
            return (rule.conclusion().positive() ? "lacks " : "has ")
                    + Phrases.formula(rule.conclusion().atom()) + ", so it breaks the rule Causes("
                    + Phrases.formula(rule.condition()) + ", "
                    + Phrases.formula(rule.conclusion().expression()) + ")";
        }
        Step.Required required = (Step.Required) broken;
        return (required.source() instanceof Statement.Constraint ? "breaks the constraint " : "breaks the axiom ")
                + Phrases.formula(required.formula());
    }

    private static Optional<Application> entry(ProblemStatement problem, Atom atom) {
        return EcoreUtil2.typeSelect(problem.getInitial(), Application.class).stream()
                .filter(entry -> atom.equals(Atom.ground(
                        Sources.name(entry.getSymbol()),
                        entry.getArguments().stream().map(Sources::name).toList())))
                .findFirst();
    }

    private static List<Diagnostic.Related> notes(Step broken) {
        return Witnesses.statements(new Witness.Clash(List.of(broken))).stream()
                .map(line -> new Diagnostic.Related(line.text(), line.source().orElseThrow()))
                .toList();
    }
}
