package org.ccp.dsl.validation;

import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.translation.Translation;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;

/**
 * Runs the validators in three stages: names, coherence and the solver. A stage runs only if those before it found no
 * error, though one in a problem stops only the checks of that problem. Verdicts are kept on the model, so asking again costs nothing. Thread-safe.
 */
@Singleton
public class Checker {
    private final List<ConceptValidator> names = List.of(
            new SyntaxValidator(),
            new UndeclaredValidator(),
            new DuplicateValidator(),
            new TypeValidator(),
            new KindValidator(),
            new BinderValidator(),
            new SignatureValidator(),
            new ConclusionValidator(),
            new ArgumentValidator(),
            new VariableValidator(),
            new SlipValidator(),
            new QuantifierValidator(),
            new CompletenessValidator(),
            new ProblemValidator());
    private final List<ConceptValidator> coherence = List.of(new UsageValidator(), new CoherenceValidator());
    private final List<ConceptValidator> solver = List.of(new FindingValidator(), new InitialStateValidator());

    /** Everything that needs no solver. */
    public Verdict check(Model model, Cancellation cancellation) {
        return CheckState.of(model).checked(() -> checkAnew(model, cancellation));
    }

    /** Everything, with the compilation. */
    public Verdict solve(Model model, Purpose purpose, Cancellation cancellation) {
        Verdict checked = check(model, cancellation);
        return checked.description().isEmpty()
                ? checked
                : CheckState.of(model).solved(() -> solveAnew(model, checked, purpose, cancellation));
    }

    private Verdict checkAnew(Model model, Cancellation cancellation) {
        CheckState state = CheckState.of(model);
        List<Diagnostic> diagnostics = new ArrayList<>(run(names, model, cancellation));
        Damage misnamed = new Damage(model, diagnostics);
        if (!misnamed.reachesDomain()) {
            try {
                state.ground(new Translation(model, misnamed.problems()), cancellation);
                diagnostics.addAll(run(coherence, model, cancellation));
            } catch (LimitException limit) {
                diagnostics.add(describe(limit, model));
            }
        }
        Damage damage = new Damage(model, diagnostics);
        Optional<Description> description = damage.reachesDomain()
                ? Optional.empty()
                : Optional.of(damage.rest(state.translation().description()));
        return new Verdict(diagnostics, description, Optional.empty());
    }

    private Verdict solveAnew(Model model, Verdict checked, Purpose purpose, Cancellation cancellation) {
        List<Diagnostic> diagnostics = new ArrayList<>(checked.diagnostics());
        try {
            Compilation compilation =
                    CheckState.of(model).compile(checked.description().orElseThrow(), purpose, cancellation);
            diagnostics.addAll(run(solver, model, cancellation));
            return new Verdict(diagnostics, checked.description(), Optional.of(compilation));
        } catch (LimitException limit) {
            diagnostics.add(describe(limit, model));
            return new Verdict(diagnostics, checked.description(), Optional.empty());
        }
    }

    private static List<Diagnostic> run(List<ConceptValidator> validators, Model model, Cancellation cancellation) {
        List<EObject> nodes = new ArrayList<>(model.getStatements());
        nodes.add(model);
        BasicDiagnostic chain = new BasicDiagnostic();
        Map<Object, Object> context = new HashMap<>();
        for (ConceptValidator validator : validators) {
            for (EObject node : nodes) {
                cancellation.check();
                validator.validate(node, chain, context);
            }
        }
        return chain.getChildren().stream()
                .map(entry -> (Diagnostic) entry.getData().get(0))
                .toList();
    }

    private static Diagnostic describe(LimitException limit, Model model) {
        return new Diagnostic(Code.LIMIT, limit.getMessage(), limit.span(), model);
    }
}
