package org.ccp.dsl.importing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.narration.Quotation;

/**
 * Compares the atoms of complex fluents that a PDDL problem lists with those that follow from the definitions. The import
 * leaves them out, so a difference would otherwise change the problem without a word.
 */
record DefinedAtomCheck(Description domain, Glossary glossary, ImportWarnings warnings) {
    /** @param imported gives the analysis of the problem's {@code .ccp} file */
    void run(PddlFile file, ReadProblem problem, Supplier<Analysis> imported) {
        DefinitionOrder order = new DefinitionOrder(domain);
        List<Statement.Definition> definitions = domain.statements(Statement.Definition.class).stream()
                .filter(definition -> !order.isDerived(definition.head().symbol()))
                .toList();
        Optional<Analysis> analysis = definitions.isEmpty()
                ? Optional.empty()
                : Optional.of(imported.get()).filter(found -> !found.hasErrors());
        if (analysis.isEmpty()) {
            return;
        }
        Statement.Problem start = analysis.get()
                .description()
                .orElseThrow()
                .statements(Statement.Problem.class)
                .get(0);
        List<Atom> holding = analysis.get()
                .compilation()
                .orElseThrow()
                .simulator()
                .initialState(start)
                .trueAtoms();
        for (Statement.Definition definition : definitions) {
            String fluent = definition.head().symbol();
            Set<Atom> following = holding.stream()
                    .filter(atom -> atom.symbol().equals(fluent))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            compare(
                    listed(fluent, file, problem),
                    following,
                    Quotation.of(analysis.get().sources(), definitionIn(analysis.get(), fluent)),
                    file);
        }
    }

    private static Span definitionIn(Analysis analysis, String fluent) {
        return new DefinitionOrder(analysis.description().orElseThrow())
                .definition(fluent)
                .span();
    }

    private Map<Atom, Sexp> listed(String fluent, PddlFile file, ReadProblem problem) {
        Map<Atom, Sexp> listed = new LinkedHashMap<>();
        for (Sexp fact : ProblemReader.facts(file)) {
            if (glossary.predicates.containsKey(fact.head())
                    && glossary.predicates.get(fact.head()).name().equals(fluent)) {
                listed.put(
                        Atom.ground(
                                fluent,
                                fact.rest().stream()
                                        .map(word -> problem.objects()
                                                .find(word.key())
                                                .orElse(word.key()))
                                        .toList()),
                        fact);
            }
        }
        return listed;
    }

    /** A problem that lists no atom of the fluent may have been written for the definition, so it only gets a warning. */
    private void compare(Map<Atom, Sexp> listed, Set<Atom> following, String definition, PddlFile file) {
        String broken = ", so it breaks " + definition + " [" + Code.ILLEGAL_INITIAL_STATE.id() + "]";
        listed.forEach((atom, place) -> {
            if (!following.contains(atom)) {
                throw place.fault("the initial state has " + atom + broken);
            }
        });
        following.stream().filter(atom -> !listed.containsKey(atom)).findFirst().ifPresent(atom -> {
            if (!listed.isEmpty()) {
                throw file.name().fault("the initial state lacks " + atom + broken);
            }
            warnings.add(
                    file.name(),
                    "the initial state lists no atom of '" + atom.symbol() + "', but some are true by " + definition);
        });
    }
}
