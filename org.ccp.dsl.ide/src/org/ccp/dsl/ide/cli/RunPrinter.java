package org.ccp.dsl.ide.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Costs;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.json.JsonDocument;
import org.ccp.dsl.ide.stepping.PlanRun;
import org.ccp.dsl.ide.stepping.PlanRun.RunChange;
import org.ccp.dsl.ide.stepping.PlanRun.RunStep;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.narration.Quotation;

/** Writes what the steps of a plan have changed, as text or as JSON. */
record RunPrinter(PlanRun run, Analysis analysis, String file) {
    /** What the steps that were done cost together. Empty if the domain has no costs. */
    private Optional<Long> cost() {
        return Optional.of(analysis.compilation().orElseThrow().costs())
                .filter(Costs::areGiven)
                .map(costs ->
                        costs.total(run.steps().stream().map(RunStep::instance).toList()));
    }

    String verdict() {
        String after = Counts.of(run.steps().size(), "step");
        return run.fault()
                .map(fault -> fault.instance()
                                .map(step -> "step " + (run.steps().size() + 1) + ", " + step + ", cannot be done")
                                .orElse("the goal does not hold after " + after)
                        + ": " + fault.reason())
                .orElseGet(() -> "The goal holds after " + after
                        + cost().map(total -> ", at a cost of " + total).orElse("") + ".");
    }

    void text(Appendable out) throws IOException {
        int number = 0;
        for (RunStep step : run.steps()) {
            out.append(++number + ". " + step.instance() + (step.changes().isEmpty() ? " changes nothing" : "") + "\n");
            for (RunChange change : step.changes()) {
                String cause = change.source()
                        .map(source -> "by the " + kind(change) + " in "
                                + Quotation.withPlace(analysis.sources(), source.span()))
                        .orElse("directly");
                out.append(TerminalText.harmless("   " + (change.literal().positive() ? "+ " : "- ")
                                + change.literal().atom() + ", " + cause))
                        .append('\n');
            }
        }
        if (run.fault().isEmpty()) {
            out.append(verdict()).append('\n');
        }
    }

    private static String kind(RunChange change) {
        return change.source()
                .map(source -> source instanceof Statement.Definition ? "definition" : "rule")
                .orElse("direct");
    }

    void json(Appendable out) throws IOException {
        JsonDocument.write(out, json -> {
            json.name("steps").beginArray();
            for (RunStep step : run.steps()) {
                write(step, json);
            }
            json.endArray().name("goalReached").value(run.fault().isEmpty());
            if (cost().isPresent()) {
                json.name("cost").value(cost().get());
            }
            if (run.fault().isPresent()) {
                write(run.fault().get(), json.name("failure"));
            }
        });
    }

    private void write(RunStep step, JsonWriter json) throws IOException {
        json.beginObject()
                .name("action")
                .value(ExpressionPrinter.COMPACT.print(step.instance()))
                .name("changes")
                .beginArray();
        for (RunChange change : step.changes()) {
            json.beginObject()
                    .name("atom")
                    .value(ExpressionPrinter.COMPACT.print(change.literal().atom()))
                    .name("value")
                    .value(change.literal().positive())
                    .name("cause")
                    .value(kind(change));
            writePlace(change.source().map(Statement::span), json);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void write(PlanRun.RunFault fault, JsonWriter json) throws IOException {
        json.beginObject();
        if (fault.instance().isPresent()) {
            json.name("step")
                    .value(run.steps().size() + 1L)
                    .name("action")
                    .value(ExpressionPrinter.COMPACT.print(fault.instance().get()));
        }
        json.name("message").value(verdict()).name("unmet").beginArray();
        for (Expression formula : fault.unmet()) {
            json.value(ExpressionPrinter.COMPACT.print(formula));
        }
        writePlace(fault.source(), json.endArray());
        json.endObject();
    }

    private void writePlace(Optional<Span> span, JsonWriter json) throws IOException {
        if (span.isPresent()) {
            json.name("file")
                    .value(analysis.sources().pathOf(span.get(), file))
                    .name("line")
                    .value(analysis.sources().fileOf(span.get()).line(span.get()));
        }
    }
}
