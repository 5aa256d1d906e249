package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Equation;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.LawStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Spelling;
import org.ccp.dsl.scoping.Meaning.Variable;
import org.ccp.dsl.scoping.Place;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.StatementScope;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/** Free variables where there may be none, or where an object was probably meant. */
final class VariableValidator extends ConceptValidator {
    private static final int SHORTEST_SUSPECT = 3;
    private static final String UNBOUND = "is not an object and not bound by exists or forall";

    /** Rules repeat their variables, and a search reads all objects of the types. */
    private record Search(String name, List<TypeDeclaration> types) {}

    @Check
    void bodyUsesOnlyParameters(Equation equation) {
        // With a faulty head there is no telling which parameters were meant.
        if (resolver().symbol(equation.getHead()).isPresent()
                && BinderValidator.parameterFaults(equation, resolver()).isEmpty()) {
            String head = Sources.text(equation.getHead());
            checkClosed(
                    equation, "is not an object, not a parameter of " + head + " and not bound by exists or forall");
        }
    }

    @Check
    void axiomIsClosed(AxiomStatement axiom) {
        checkClosed(axiom, UNBOUND);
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

    @Check
    void freeVariablesAreNoTypos(Model model) {
        Resolver resolver = resolver();
        Set<String> familiar = familiarNames(resolver);
        Map<Search, Optional<String>> results = new HashMap<>();
        for (SourceStatement statement : model.getStatements()) {
            if (statement instanceof LawStatement || statement instanceof FunctionalStatement) {
                resolver.scope(statement).freeVariables().stream()
                        .filter(variable -> resolver.knowsAllObjects() && !familiar.contains(variable.name()))
                        .forEach(variable -> checkSuspect(variable, results));
            }
        }
    }

    /** The names of types and parameters, which users choose for variables on purpose. */
    private static Set<String> familiarNames(Resolver resolver) {
        Set<String> names = new HashSet<>(resolver.declarations().namesFor(Place.TYPE));
        for (Declaration declaration : resolver.declarations().all()) {
            StatementScope.parameters(declaration).forEach(parameter -> names.add(parameter.getName()));
        }
        return names;
    }

    private void checkSuspect(Variable variable, Map<Search, Optional<String>> results) {
        Search search = new Search(variable.name(), resolver().typesOf(variable));
        Optional<String> meant = results.computeIfAbsent(search, key -> nearestObject(variable));
        if (meant.isPresent()) {
            String message = quote(variable.name()) + " is in no Domain, so it is a variable and stands for any object";
            report(suggesting(meant, variable.first(), Code.SUSPECT_VARIABLE, message));
        }
    }

    private void checkClosed(SourceStatement statement, String complaint) {
        checkClosed(statement, variable -> complaint);
    }

    private void checkClosed(SourceStatement statement, Function<Variable, String> complaint) {
        if (resolver().knowsAllObjects()) {
            for (Variable variable : resolver().scope(statement).freeVariables()) {
                String message = quote(variable.name()) + " " + complaint.apply(variable);
                report(suggesting(nearestObject(variable), variable.first(), Code.UNBOUND_VARIABLE, message));
            }
        }
    }

    private Optional<String> nearestObject(Variable variable) {
        return variable.name().length() < SHORTEST_SUSPECT
                ? Optional.empty()
                : Spelling.nearest(variable.name(), resolver().valuesOf(variable));
    }
}
