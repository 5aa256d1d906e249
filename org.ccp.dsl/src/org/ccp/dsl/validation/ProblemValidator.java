package org.ccp.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Conjunction;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.Negation;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** The names of problems, and what their initial states may list. */
final class ProblemValidator extends ConceptValidator {
    @Check
    void namesDiffer(Model model) {
        Map<String, ProblemStatement> firsts = new HashMap<>();
        for (ProblemStatement problem : problems(model)) {
            ProblemStatement first = firsts.putIfAbsent(problem.getName(), problem);
            if (first != null) {
                String message = "there is already a problem named " + quote(problem.getName());
                report(new Diagnostic(Code.DUPLICATE, message, Sources.nameSpan(problem), problem)
                        .with(new Detail.Conflict(first))
                        .withRelated("the first one is here", Sources.nameSpan(first)));
            }
        }
    }

    @Check
    void initialStateListsAtoms(ProblemStatement problem) {
        for (Formula entry : problem.getInitial()) {
            if (!(entry instanceof Application)) {
                report(on(entry, Code.WRONG_KIND, "an initial state lists " + advice(entry)));
            }
        }
    }

    @Check
    void listedRelationsAreOpen(ProblemStatement problem) {
        Map<Declaration, Reference> closed = resolver().fixedRelations();
        Set<Declaration> reported = new HashSet<>();
        for (Application atom : EcoreUtil2.typeSelect(problem.getInitial(), Application.class)) {
            Declaration relation = atom.getSymbol().getTarget();
            if (closed.containsKey(relation) && reported.add(relation)) {
                String message = quote(relation.getName())
                        + (closed.get(relation).eContainer() instanceof FactsStatement
                                ? " has Facts, which hold"
                                : " has a definition, which holds")
                        + " in every problem, so an initial state cannot list it";
                report(on(atom.getSymbol(), Code.WRONG_KIND, message)
                        .withRelated("its facts are here", Sources.span(closed.get(relation))));
            }
        }
    }

    private static String advice(Formula entry) {
        Formula bare = Formulas.ungrouped(entry);
        if (bare instanceof Negation) {
            return "only the atoms that are true; leave an atom out to make it false";
        }
        return bare instanceof Conjunction ? "its atoms with commas between them" : "plain atoms, and no other formula";
    }

    private static List<ProblemStatement> problems(Model model) {
        return EcoreUtil2.typeSelect(model.getStatements(), ProblemStatement.class);
    }
}
