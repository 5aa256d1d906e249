package org.ccp.dsl.analysis;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CancelledActionException;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.narration.Phrases;

/**
 * Says where the compiler was when its time ran out, so that every front end reports it in the same words.
 *
 * @param action the action being compiled; empty if the compiler had not come to the actions yet
 * @param cycle the rules of a cycle that has to be solved for that action
 */
public record TimeOut(Optional<Symbol> action, List<Statement> cycle) {
    private static final int MOST_NOTES = 8;

    public static TimeOut of(CancellationException ended) {
        return ended instanceof CancelledActionException at
                ? new TimeOut(Optional.of(at.action()), at.cycle())
                : new TimeOut(Optional.empty(), List.of());
    }

    /** The action's name in its declaration, or else the start of the text. */
    public Span span() {
        return action.map(Symbol::span).orElse(Span.NONE);
    }

    /**
     * The words to append to "stopped" or "timed out", such as " while working on 'move'". They start with a space, or
     * are empty if no action was reached.
     */
    public String place(SourceMap sources) {
        return action.map(symbol -> " while working on '" + symbol.name() + "'" + inCycle(sources))
                .orElse("");
    }

    /** The words that name the cycle, such as ", in the cycle of rules in line 4". Empty if there is no cycle. */
    public String inCycle(SourceMap sources) {
        Map<String, Set<Integer>> byFile = new LinkedHashMap<>();
        cycle.stream().map(Statement::span).forEach(rule -> byFile.computeIfAbsent(
                        sources.ofFile(rule), key -> new LinkedHashSet<>())
                .add(sources.fileOf(rule).line(rule)));
        return byFile.entrySet().stream()
                .map(file -> (file.getValue().size() == 1 ? "line " : "lines ")
                        + Phrases.list(List.copyOf(file.getValue()))
                        + file.getKey())
                .collect(Collectors.joining(" and ", byFile.isEmpty() ? "" : ", in the cycle of rules in ", ""));
    }

    /**
     * A sentence of advice. It ends with {@code moreTime}, which says how to allow more time in the caller's front end.
     */
    public String advice(String moreTime) {
        return (cycle.isEmpty() ? "Use smaller types" : "Cycles are slow to compile, so break this one") + ", or "
                + moreTime + ".";
    }

    public List<Diagnostic.Related> notes() {
        return cycle.stream()
                .limit(MOST_NOTES)
                .map(rule -> new Diagnostic.Related("this is part of the cycle", rule.span()))
                .toList();
    }
}
