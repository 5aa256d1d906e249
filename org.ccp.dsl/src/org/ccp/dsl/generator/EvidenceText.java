package org.ccp.dsl.generator;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization.Evidence;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Quotation;
import org.ccp.dsl.syntax.Sources;

/** Says how far an operator with parameters can be trusted. No text holds a line end, but it may hold users' names. */
public final class EvidenceText {
    private EvidenceText() {}

    /** Starts with "proved" or "checked". The theorems speak only of effects on primitive fluents, and so does it. */
    public static String label(Evidence evidence, DomainClass domainClass) {
        String label = checked(evidence.checkedSizes());
        Optional<Integer> theorem = domainClass.theorem();
        if (evidence.proved() && theorem.isPresent()) {
            String reach = evidence.holdsBelow() ? "every size" : "this size and larger";
            label = "proved for " + reach + " by Theorem " + theorem.orElseThrow()
                    + " (effects on primitive fluents), the rest " + label;
        }
        return evidence.holdsBelow() ? label : label + "; may be wrong with fewer objects than the source has";
    }

    /** The class, then a line for each statement that keeps the domain out of one. */
    public static List<String> domainClass(DomainClass domainClass, Analysis analysis) {
        List<String> lines = new ArrayList<>();
        lines.add("Domain class: " + className(domainClass));
        domainClass.notSimpleOne().ifPresent(obstacle -> lines.add(obstacle("simple-I", obstacle, analysis)));
        domainClass.notSimpleTwo().ifPresent(obstacle -> lines.add(obstacle("simple-II", obstacle, analysis)));
        return lines;
    }

    private static String className(DomainClass domainClass) {
        boolean two = domainClass.notSimpleTwo().isEmpty();
        if (domainClass.notSimpleOne().isEmpty()) {
            return two ? "simple-I and simple-II" : "simple-I";
        }
        return two ? "simple-II" : "neither simple-I nor simple-II";
    }

    private static String obstacle(String className, DomainClass.Obstacle obstacle, Analysis analysis) {
        Span span = obstacle.statement().span();
        return "Not " + className + " because of line " + analysis.lines().line(span.offset()) + " ("
                + obstacle.reason() + "): " + Quotation.of(analysis.text(), span)
                + expansion(obstacle.statement(), analysis);
    }

    /** A reason speaks of a rule's condition or conclusion, and a {@code Functional} shows neither. */
    private static String expansion(Statement statement, Analysis analysis) {
        boolean abbreviated = analysis.model().getStatements().stream()
                .anyMatch(source -> source instanceof FunctionalStatement
                        && Sources.span(source).equals(statement.span()));
        return abbreviated && statement instanceof Statement.Rule rule
                ? ", short for Causes(" + Phrases.formula(rule.condition()) + ", "
                        + Phrases.formula(rule.head().expression()) + ")"
                : "";
    }

    private static String checked(List<Map<String, Integer>> sizes) {
        Map<String, IntSummaryStatistics> counts = new TreeMap<>();
        sizes.forEach(size -> size.forEach((type, count) ->
                counts.computeIfAbsent(type, key -> new IntSummaryStatistics()).accept(count)));
        if (counts.isEmpty()) {
            return "checked at its only size";
        }
        List<String> ranges = new ArrayList<>();
        counts.forEach((type, count) -> ranges.add(
                type + " " + count.getMin() + (count.getMax() > count.getMin() ? ".." + count.getMax() : "")));
        long number = sizes.stream().distinct().count();
        return "checked at " + Counts.of(number, "size") + " (" + String.join(", ", ranges) + ")";
    }
}
