package org.ccp.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.Severity;

/** Checks a text in which each expected diagnostic is marked as {@code [code:range]}. */
public final class Marked {
    /** Declarations that are free of errors and warnings. */
    public static final String BLOCKS =
            """
            Domain(block, {a, b, c}). Domain(colour, {red, green}).
            Fluent(on(x, y), block(x) & block(y) & x != y).
            Fluent(ontable(x), block(x)).
            Fluent(lit(k), colour(k)).
            Static(heavy(x), block(x)).
            Complex(low(x), block(x)). Defined(low(x), ontable(x)).
            Action(drop(x), block(x)). Precond(drop(x), true).
            """;

    private static final Pattern MARK = Pattern.compile("\\[([a-z-]+):([^\\]]*)]");

    private Marked() {}

    /** Asserts that the errors and warnings are exactly the marked ones, and returns them. */
    public static List<Diagnostic> assertMarked(String marked) {
        return assertMarked(marked, diagnostic -> diagnostic.severity() != Severity.INFO);
    }

    public static List<Diagnostic> assertMarked(String marked, Predicate<Diagnostic> relevant) {
        StringBuilder text = new StringBuilder();
        List<String> expected = new ArrayList<>();
        Matcher mark = MARK.matcher(marked);
        while (mark.find()) {
            mark.appendReplacement(text, "");
            expected.add(
                    mark.group(1) + " " + new Span(text.length(), mark.group(2).length()));
            text.append(mark.group(2));
        }
        mark.appendTail(text);
        Analysis analysis = Analyzer.standalone().analyze(text.toString(), Cancellation.NEVER);
        assertEquals(List.of(), analysis.resource().getErrors());
        List<Diagnostic> found =
                analysis.diagnostics().stream().filter(relevant).toList();
        assertEquals(
                expected,
                found.stream().map(each -> each.code().id() + " " + each.span()).toList(),
                () -> marked + found.stream().map(Diagnostic::message).toList());
        return found;
    }

    /** The one diagnostic of a text that follows {@link #BLOCKS}. */
    public static Diagnostic single(String marked) {
        List<Diagnostic> found = assertMarked(BLOCKS + marked);
        assertEquals(1, found.size());
        return found.get(0);
    }
}
