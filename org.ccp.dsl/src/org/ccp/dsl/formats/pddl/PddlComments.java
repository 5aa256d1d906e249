package org.ccp.dsl.formats.pddl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.common.CostTable;
import org.ccp.dsl.formats.common.EvidenceText;
import org.ccp.dsl.formats.common.NumberTable;
import org.ccp.dsl.formats.common.OutputWarning;

/** The comments of a PDDL domain: how far it can be trusted, and what someone who writes a problem has to know. */
record PddlComments(
        Analysis analysis,
        PddlNames names,
        PddlDeclarations declarations,
        List<NumberTable> tables,
        List<CostTable> costTables) {
    private static final Pattern LINE = Pattern.compile("(\\S.{0,93}|\\S+)(?: +|$)", Pattern.DOTALL);

    /**
     * The comment lines before the domain. If every action is proved, a single line says so.
     *
     * @param results empty if ground actions were asked for
     */
    List<String> opening(Optional<List<Generalization>> results) {
        List<String> notes = results.orElse(List.of()).stream()
                .flatMap(result -> note(result).stream())
                .flatMap(PddlComments::wrapped)
                .toList();
        if (results.isPresent() && notes.isEmpty()) {
            return List.of("Written by CCP. Every action is " + EvidenceText.PROVED + ".");
        }
        List<String> lines = new ArrayList<>(List.of("Written by CCP."));
        if (results.isEmpty() || results.get().stream().anyMatch(NoOperator.class::isInstance)) {
            lines.add("Ground actions hold only for the objects and the Facts of the source.");
        }
        section("Every action is " + EvidenceText.PROVED + ", except as follows:", notes, lines);
        return lines;
    }

    private Optional<String> note(Generalization result) {
        if (result instanceof LiftedOperator operator
                && !operator.evidence().premises().isEmpty()) {
            return Optional.of(result.action().name() + ": " + EvidenceText.label(operator.evidence(), analysis));
        }
        return OutputWarning.about(result, analysis).map(OutputWarning::message);
    }

    /** The lines before the declarations. */
    List<String> forProblems() {
        Description description = analysis.description().orElseThrow();
        List<String> lines = new ArrayList<>();
        if (description.statements().stream()
                .anyMatch(statement -> statement instanceof Statement.Rule || statement instanceof Statement.Axiom)) {
            lines.add("An initial state must satisfy the rules and axioms of the source.");
        }
        if (!description.statements(Statement.Constraint.class).isEmpty()) {
            lines.add("An initial state must satisfy the constraints of the source. The actions then keep them.");
        }
        section("A problem's :init also lists the true atoms of:", supplied(description), lines);
        if (description.hasCosts()) {
            section("A problem minimizes (total-cost), and its :init gives the values of:", valued(description), lines);
        }
        return lines;
    }

    /** The lines after the domain. */
    List<String> closing(String baseName) {
        List<String> lines = new ArrayList<>();
        section("Renamed:", renamings(baseName), lines);
        return lines;
    }

    /** Breaks a note at spaces, so that the comment stays within 100 columns. */
    private static Stream<String> wrapped(String note) {
        return LINE.matcher(note).results().map(line -> (line.start() == 0 ? "" : "  ") + line.group(1));
    }

    private static void section(String title, List<String> items, List<String> lines) {
        if (!items.isEmpty()) {
            lines.add(title);
            items.forEach(item -> lines.add("  " + item));
        }
    }

    private List<String> supplied(Description description) {
        List<String> items = new ArrayList<>();
        DefinitionOrder definitions = new DefinitionOrder(description);
        description.symbols(Symbol.Category.COMPLEX).stream()
                .filter(symbol -> !definitions.isDerived(symbol.name()))
                .forEach(symbol -> items.add(names.predicate(symbol.name()) + " (defined fluent)"));
        description
                .symbols(Symbol.Category.STATIC)
                .forEach(symbol -> items.add(names.predicate(symbol.name()) + " (static relation)"));
        tables.forEach(table -> items.add(names.predicate(table.symbol().name()) + " (arithmetic: "
                + ExpressionPrinter.PLAIN.print(table.meaning())
                + table.symbol().parameters().stream()
                        .map(parameter -> parameter.name() + " - " + names.type(parameter.type()))
                        .collect(Collectors.joining(" ", ", for ", ")"))));
        declarations.testedTypes().forEach(type -> items.add(names.type(type) + " (type)"));
        return items;
    }

    private List<String> valued(Description description) {
        List<String> items = new ArrayList<>(List.of(PddlNames.TOTAL_COST + " (0)"));
        description
                .symbols(Symbol.Category.QUANTITY)
                .forEach(symbol -> items.add(names.predicate(symbol.name()) + " (quantity)"));
        costTables.forEach(table -> items.add(names.predicate(table.symbol().name()) + " (sum: "
                + table.symbol().pattern() + " = " + table.meaning().text() + ")"));
        return items;
    }

    private List<String> renamings(String baseName) {
        List<String> items = new ArrayList<>();
        if (!names.domain(baseName).equals(baseName)) {
            items.add("domain " + baseName + " -> " + names.domain(baseName));
        }
        names.renamings()
                .forEach((source, name) -> items.add(source.role().word() + " " + source.name() + " -> " + name));
        return items;
    }
}
