package org.ccp.benchmarks;

import static org.ccp.benchmarks.Table.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.reuse.KeptResults;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ide.operators.OperatorListing;
import org.ccp.dsl.ide.tree.PendingRow;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.source.TextOrigin;

/** Times what an editor does after a keystroke, in a process that has done it before. */
final class WarmEditor {
    private static final int WARM_UPS = 40;
    private static final int EDITS = 41;
    private static final int CANCELLATIONS = 20;
    private static final int OPEN_LEVELS = 4;
    private static final int NEW_ACTION_TARGET = 150;
    private static final double NANOS_PER_MILLI = 1e6;

    private WarmEditor() {}

    static void print(Inputs inputs) throws IOException {
        Table.start("In a warm editor", "Median", "Worst", "Target");
        edit("a changed rule, monkey", inputs.monkey(), "Causes(onbox(X), at(box, X)).", 20);
        edit("a changed rule, blocks 30", inputs.blocks(30), "Causes(on(x, y), -holding(y)).", 200);
        addAction("cards 8", LiteralTask.cards(8));
        addAction("robot 10", LiteralTask.robot(10));
        cancel("cancelling blocks 100", inputs.blocks(100));
        cancel("cancelling logistics 8", inputs.logistics(8));
        cancel("cancelling sokoban 10", inputs.sokoban(10));
    }

    /** Switches between a rule and a longer way to say it. The target is for the median. */
    private static void edit(String name, String text, String rule, int target) {
        String changed = text.replace(rule, rule.replace("Causes(", "Causes(true & "));
        if (changed.equals(text)) {
            throw new IllegalArgumentException("The domain does not have " + rule);
        }
        // Nothing is kept between these edits, since a rule that is really new leaves nothing to take over.
        time(name, target, edit -> show(edit % 2 == 0 ? changed : text, Cancellation.NEVER));
    }

    /** Each edit brings an action that the document has never had. */
    private static void addAction(String name, LiteralTask task) {
        KeptResults ofOneFile = new KeptResults();
        time(
                "a new action, " + name,
                NEW_ACTION_TARGET,
                edit -> show(
                        task.problem() + task.withAction("new" + edit),
                        TextOrigin.NONE,
                        ofOneFile,
                        Cancellation.NEVER));
        KeptResults ofProblemFile = new KeptResults();
        time(
                "a new action, " + name + ", included",
                NEW_ACTION_TARGET,
                edit -> show(
                        "Include(\"domain.ccp\").\n" + task.problem(),
                        new TextOrigin(
                                Optional.empty(),
                                file -> Optional.of(LiteralTask.SAMPLES + task.withAction("new" + edit))),
                        ofProblemFile,
                        Cancellation.NEVER));
    }

    private static void time(String name, int target, IntConsumer editor) {
        List<Double> samples = new ArrayList<>();
        for (int edit = 0; edit < WARM_UPS + EDITS; edit++) {
            long start = System.nanoTime();
            editor.accept(edit);
            if (edit >= WARM_UPS) {
                samples.add((System.nanoTime() - start) / NANOS_PER_MILLI);
            }
        }
        row(name, samples, target, Table.median(samples));
    }

    /** Cancels at moments spread over a whole analysis. The target is for the worst delay. */
    private static void cancel(String name, String text) {
        show(text, Cancellation.NEVER);
        long start = System.nanoTime();
        show(text, Cancellation.NEVER);
        long duration = System.nanoTime() - start;
        List<Double> samples = new ArrayList<>();
        for (int moment = 0; moment < CANCELLATIONS; moment++) {
            long requested = System.nanoTime() + duration * moment / CANCELLATIONS;
            try {
                show(text, () -> System.nanoTime() >= requested);
            } catch (CancellationException expected) {
                samples.add((System.nanoTime() - requested) / NANOS_PER_MILLI);
            }
        }
        row(name, samples, 100, worst(samples));
    }

    private static void show(String text, Cancellation cancellation) {
        show(text, TextOrigin.NONE, new KeptResults(), cancellation);
    }

    /** The diagnostics, and the text of the operators view's rows with the first action and instance open. */
    private static void show(String text, TextOrigin origin, KeptResults kept, Cancellation cancellation) {
        Analysis checked = Analyzer.standalone().analyzeWithoutSolver(text, origin, cancellation);
        Analysis analysis = Analyzer.standalone().analyze(checked.resource(), Purpose.DIAGNOSTICS, kept, cancellation);
        List<Row> rows = List.of(
                OperatorListing.of(analysis, "", false, cancellation).root().row());
        for (int level = 0; level < OPEN_LEVELS; level++) {
            Row first = rows.stream()
                    .filter(row -> !(row instanceof PendingRow))
                    .findFirst()
                    .orElseThrow();
            rows = first.children(cancellation);
            rows.forEach(row -> row.text().concat(row.note()));
        }
    }

    private static void row(String name, List<Double> samples, int target, double judged) {
        Table.row(
                name,
                format("%.1f ms", Table.median(samples)),
                format("%.0f ms", worst(samples)),
                target + " ms: " + Table.verdict(judged <= target));
    }

    private static double worst(List<Double> samples) {
        return samples.stream().max(Double::compare).orElseThrow();
    }
}
