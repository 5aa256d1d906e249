package org.ccp.dsl.validation;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Incoherence;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.translation.Translation;
import org.eclipse.xtext.validation.Check;

/** Statements that need an atom which no declaration allows. */
final class CoherenceValidator extends ConceptValidator {
    @Check
    void atomsAreLegal(Model model) {
        CompilerResults state = CompilerResults.of(model);
        // The laws that one statement is short for share their condition.
        Set<Application> reported = new HashSet<>();
        for (Incoherence incoherence : state.incoherences()) {
            Application use = state.translation().source(incoherence.use());
            if (reported.add(use)) {
                report(describe(incoherence, use));
            }
        }
    }

    /**
     * Reports illegal atoms in {@code Facts} and in initial states. Grounding skips them silently, but their author
     * should know.
     */
    @Check
    void listedAtomsAreLegal(Model model) {
        Translation translation = CompilerResults.of(model).translation();
        Description description = translation.description();
        description.statements(Statement.Facts.class).forEach(facts -> checkListed(facts, facts.atoms(), translation));
        description
                .statements(Statement.Values.class)
                .forEach(values -> checkListed(values, values.values().keySet(), translation));
        description
                .statements(Statement.Problem.class)
                .forEach(problem -> checkListed(problem, problem.initial(), translation));
    }

    private void checkListed(Statement statement, Collection<Atom> atoms, Translation translation) {
        for (Atom atom : atoms) {
            Application use = translation.source(atom);
            if (exclusion(atom, use).isPresent()) {
                report(describe(
                        new Incoherence(Incoherence.Consequence.INCOHERENT_ATOM, statement, atom, atom, Map.of()),
                        use));
            }
        }
    }

    private static Optional<Exclusion> exclusion(Atom ground, Application use) {
        SymbolDeclaration symbol = (SymbolDeclaration) use.getSymbol().getTarget();
        return Exclusion.of(symbol, ground.objects());
    }

    private static Diagnostic describe(Incoherence incoherence, Application use) {
        Atom illegal = incoherence.illegal();
        Exclusion exclusion = exclusion(illegal, use).orElseThrow();
        String message = instantiation(incoherence) + " is not a legal atom: " + exclusion.reason();
        Diagnostic diagnostic = incoherence.kind() == Incoherence.Consequence.SKIPPED_EFFECT
                ? on(use, Code.SKIPPED_EFFECT, instance(incoherence) + " goes without this effect: " + message)
                : on(use, Code.INCOHERENT_ATOM, message);
        return diagnostic
                .with(new Detail.Incoherent(incoherence))
                .withRelated("this rules out " + illegal, Sources.span(exclusion.conjunct()));
    }

    /** The subject of the message, such as "with x = a and y = a, on(x, y) becomes on(a, a), which". */
    private static String instantiation(Incoherence incoherence) {
        List<String> values = Expressions.freeVariables(incoherence.use()).stream()
                .map(variable -> variable + " = " + incoherence.binding().get(variable))
                .toList();
        return values.isEmpty()
                ? incoherence.illegal().toString()
                : "with " + Wording.enumerate(values) + ", " + incoherence.use() + " becomes " + incoherence.illegal()
                        + ", which";
    }

    private static Atom instance(Incoherence incoherence) {
        Map<String, Term> values = new HashMap<>();
        incoherence.binding().forEach((variable, object) -> values.put(variable, new Term.Constant(object)));
        return Expressions.substitute(((Statement.Effect) incoherence.statement()).action(), values);
    }
}
