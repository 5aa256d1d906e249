package org.ccp.dsl.formats.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.DomainClass;
import org.ccp.compiler.result.Generalization.AcyclicFacts;
import org.ccp.compiler.result.Generalization.Evidence;
import org.ccp.compiler.result.Generalization.NoOperator;
import org.ccp.compiler.result.Generalization.Tested;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Quotation;
import org.ccp.dsl.syntax.Sources;

/**
 * Says how far an operator with parameters can be trusted. Each text is a single line, but it may contain names
 * from the user's file.
 */
public final class EvidenceText {
    public static final String PROVED = "proved for any number of objects";

    private EvidenceText() {}

    /** Starts with "proved" or "not proved". */
    public static String label(Evidence evidence, Analysis analysis) {
        StringBuilder label = new StringBuilder(evidence.tested()
                .map(tested -> "not proved, " + testing(tested))
                .orElse(PROVED));
        for (AcyclicFacts premise : evidence.premises()) {
            label.append(", if the facts of ")
                    .append(String.join(" and ", premise.statics()))
                    .append(" close no cycle of the rule in ")
                    .append(place(premise.rule(), analysis));
        }
        return label.toString();
    }

    private static String testing(Tested tested) {
        return "only tested with up to " + Counts.of(tested.mostObjects(), "object") + " of each type";
    }

    /**
     * Says why an operator is only tested. The text continues a sentence that starts "The general operator of NAME".
     */
    static String doubt(Tested tested, Analysis analysis) {
        return "is not proved, and may be wrong at other sizes. It was " + testing(tested)
                + ", because of the cycle of rules through " + place(tested.rule(), analysis) + ": "
                + quotation(tested.rule(), analysis);
    }

    /** Why there is no operator, as the end of a sentence. */
    public static String reason(NoOperator none, Analysis analysis) {
        String reason =
                switch (none.reason()) {
                    case RECURSION -> "its effects keep spreading through the recursive rule in %s";
                    case OPEN_CYCLE -> "with some objects and statics, the outcome is up to a cycle of rules through %s";
                    case UNTESTED -> "it would take too long to prove or test the cycle of rules through %s";
                    case DERIVED -> "a rule or a constraint needs the new value of the derived fluent in %s";
                    case UNFOUNDED -> "its changes are not proved to be founded on the cycle of rules through %s";
                    case TOO_LONG -> "its conditions grow too long at the rule in %s";
                };
        return String.format(Locale.ROOT, reason, place(none.rule(), analysis)) + ": "
                + quotation(none.rule(), analysis);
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

    private static String obstacle(String className, DomainClass.ClassObstacle obstacle, Analysis analysis) {
        return "Not " + className + " because of " + place(obstacle.statement(), analysis) + " ("
                + obstacle.reason() + "): " + quotation(obstacle.statement(), analysis)
                + expansion(obstacle.statement(), analysis);
    }

    private static String place(Statement statement, Analysis analysis) {
        return analysis.sources().place(statement.span());
    }

    private static String quotation(Statement statement, Analysis analysis) {
        return Quotation.of(analysis.sources(), statement.span());
    }

    /**
     * For a shorthand such as {@code Functional}, spells out the rule that it is short for; otherwise gives an empty
     * text. The reasons speak of a rule's condition or conclusion, and a shorthand shows neither.
     */
    private static String expansion(Statement statement, Analysis analysis) {
        boolean abbreviated = analysis.files().statements().stream()
                .anyMatch(source -> !(source instanceof CausesStatement)
                        && Sources.span(source).equals(statement.span()));
        return abbreviated && statement instanceof Statement.Rule rule
                ? ", short for Causes(" + Phrases.formula(rule.condition()) + ", "
                        + Phrases.formula(rule.head().expression()) + ")"
                : "";
    }
}
