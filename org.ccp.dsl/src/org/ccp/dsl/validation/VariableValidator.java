package org.ccp.dsl.validation;

import java.util.Optional;
import java.util.function.Function;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/** Reports free variables in the statements that allow none. */
final class VariableValidator extends ConceptValidator {
    private static final int SHORTEST_SUSPECT = 3;
    private static final String UNBOUND = "is not an object and not bound by exists or forall";

    @Check
    void bodyUsesOnlyParameters(HeadedStatement statement) {
        // If the head is faulty, we cannot tell which parameters were meant, so the body is not checked.
        if (resolver().symbol(statement.getHead()).isPresent()
                && BinderValidator.parameterFaults(statement, resolver()).isEmpty()) {
            String head = Sources.text(statement.getHead());
            checkClosed(
                    statement,
                    statement instanceof CostStatement
                            ? "is not an object and not a parameter of " + head
                            : "is not an object, not a parameter of " + head + " and not bound by exists or forall");
        }
    }

    @Check
    void statementThatStartsWithAFormulaIsClosed(SourceStatement statement) {
        Keyword.of(statement)
                .filter(keyword -> !keyword.allowsFreeVariables()
                        && keyword.arguments().get(0).slot().holdsAnyFormula())
                .ifPresent(keyword -> checkClosed(statement, UNBOUND));
    }

    @Check
    void factsAreGround(FactsStatement facts) {
        checkClosed(facts, "is in no Domain, and Facts lists atoms of objects only");
    }

    @Check
    void problemIsClosed(ProblemStatement problem) {
        checkClosed(
                problem,
                variable -> EcoreUtil.isAncestor(problem.getGoal(), variable.first())
                        ? UNBOUND
                        : "is in no Domain, and an initial state lists atoms of objects only");
    }

    private void checkClosed(SourceStatement statement, String complaint) {
        checkClosed(statement, variable -> complaint);
    }

    private void checkClosed(SourceStatement statement, Function<VariableMeaning, String> complaint) {
        if (resolver().knowsAllObjects()) {
            for (VariableMeaning variable : resolver().scope(statement).freeVariables()) {
                String message = quote(variable.name()) + " " + complaint.apply(variable);
                Optional<String> object = nearestObject(variable, resolver());
                report(SlipValidator.asSubtraction(variable, resolver().scope(statement))
                        .filter(detail -> object.isEmpty())
                        .map(detail -> on(
                                        variable.first(),
                                        Code.UNBOUND_VARIABLE,
                                        message + "; a subtraction needs spaces, as in " + detail.spaced())
                                .with(detail))
                        .orElseGet(() -> suggesting(object, variable.first(), Code.UNBOUND_VARIABLE, message)));
            }
        }
    }

    static Optional<String> nearestObject(VariableMeaning variable, Resolver resolver) {
        if (variable.name().length() < SHORTEST_SUSPECT) {
            return Optional.empty();
        }
        // The author of an included file cannot have meant an object of the including one.
        return Spelling.nearest(
                variable.name(),
                resolver.valuesOf(variable).stream()
                        .filter(object ->
                                resolver.listingAt(variable.first(), object).isPresent())
                        .toList());
    }
}
