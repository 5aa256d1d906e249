package org.ccp.dsl.importing;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;

/** Writes a PDDL problem as a {@code .ccp} file that includes its domain. */
final class ProblemText {
    private ProblemText() {}

    static String write(ReadProblem problem, DomainTarget domain, ImportWarnings warnings) {

        if (domain.hasCosts() != problem.minimizesCost()) {
            warnings.add(
                    problem.name(),
                    domain.hasCosts()
                            ? "this problem does not minimize the total cost, but in CCP the domain's costs always count"
                            : "this problem minimizes the total cost, but the domain has no costs, so each step costs 1");
        }
        CcpText text = new CcpText()
                .lines(problem.remarks().opening())
                .statement("Include", '"' + domain.path() + '"')
                .paragraph()
                .lines(problem.remarks().onObjects());
        writeTypes(problem, domain, text);
        ListMultimap<String, Object> facts = ArrayListMultimap.create();
        problem.values().forEach((quantity, value) -> facts.put(quantity.symbol(), quantity + " = " + value));
        Set<String> statics = Set.copyOf(domain.statics());
        List<Atom> state = new ArrayList<>();
        for (Atom atom : problem.initial()) {
            if (statics.contains(atom.symbol())) {
                facts.put(atom.symbol(), atom);
            } else {
                state.add(atom);
            }
        }
        text.paragraph();
        domain.statics().forEach(relation -> text.statement("Facts", relation, CcpText.set(facts.get(relation))));
        return text.paragraph()
                .lines(problem.remarks().others())
                .line("Problem(" + NameTable.legalSymbol(problem.name().word()) + ",")
                .line(CcpText.set(state) + ",")
                .line(ExpressionPrinter.PLAIN.print(problem.goal()) + ").")
                .formatted();
    }

    private static void writeTypes(ReadProblem problem, DomainTarget domain, CcpText text) {
        TypeHierarchy hierarchy = domain.glossary().hierarchy;
        ListMultimap<String, String> listings = problem.objects().listings(hierarchy);
        Set<String> inGoal = new HashSet<>();
        Expressions.walk(problem.goal()).forEach(part -> {
            part.boundVariables().forEach(variable -> inGoal.add(variable.type()));
            if (part instanceof Expression.TypeTest test) {
                inGoal.add(test.type());
            }
        });
        for (String type : Iterables.concat(hierarchy.inOrder(), List.of(hierarchy.root()))) {
            if (listings.containsKey(type)
                    || (domain.declaredTypes().contains(type) ? domain.listingTypes() : inGoal).contains(type)) {
                text.line(hierarchy.statement(type, listings.get(type)));
            }
        }
    }
}
