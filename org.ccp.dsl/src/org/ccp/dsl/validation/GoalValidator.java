package org.ccp.dsl.validation;

import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.narration.Impasses;
import org.ccp.dsl.narration.Line;
import org.ccp.dsl.narration.Witnesses;
import org.eclipse.xtext.validation.Check;

/** Goals that no legal state satisfies. */
final class GoalValidator extends ConceptValidator {
    @Check
    void goalIsLegal(ProblemStatement problem) {
        CompilerResults.of((Model) problem.eContainer())
                .illegalGoal(problem)
                .ifPresent(clash -> report(on(
                                problem.getGoal(),
                                Code.IMPOSSIBLE_GOAL,
                                Impasses.illegalGoal(clash, resolver().files().sources()))
                        .withRelated(Witnesses.statements(clash).stream()
                                .filter(line -> line.kind() != Line.Basis.GOAL)
                                .map(line -> new Diagnostic.Related(
                                        line.text(), line.source().orElseThrow()))
                                .toList())));
    }
}
