package org.ccp.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.scoping.FileSet;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;

/** The validators in their three stages. Those of a stage may assume that the earlier stages found no error. */
public enum ValidationStage {
    NAMES(
            new SyntaxValidator(),
            new IncludeValidator(),
            new UndeclaredValidator(),
            new DuplicateValidator(),
            new TypeValidator(),
            new KindValidator(),
            new BinderValidator(),
            new SignatureValidator(),
            new ConclusionValidator(),
            new DefinitionValidator(),
            new NumberValidator(),
            new CostValidator(),
            new ArgumentValidator(),
            new VariableValidator(),
            new SlipValidator(),
            new QuantifierValidator(),
            new CompletenessValidator(),
            new ProblemValidator()),
    COHERENCE(new UsageValidator(), new StratificationValidator(), new CoherenceValidator()),
    SOLVER(new FindingValidator(), new InitialStateValidator(), new GoalValidator());

    private final List<ConceptValidator> validators;

    ValidationStage(ConceptValidator... validators) {
        this.validators = List.of(validators);
    }

    /** Safe to call from any thread. */
    public List<Diagnostic> run(Model model, Cancellation cancellation) {
        List<EObject> nodes = new ArrayList<>(FileSet.of(model).statements());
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
}
