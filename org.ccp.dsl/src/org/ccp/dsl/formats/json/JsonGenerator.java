package org.ccp.dsl.formats.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Costs;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.formats.common.Generator;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.formats.common.WrittenConditions;

/**
 * Operators and diagnostics for programs. The keys about derived fluents and costs are there only if the domain has
 * them. All others are there even if errors kept the solver from running.
 */
public final class JsonGenerator implements Generator {
    private static final String CUT_SHORT = "the run timed out while writing, so operators are missing";

    @Override
    public void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException {
        Optional<Compilation> compilation = analysis.compilation();
        List<Diagnostic> diagnostics = new ArrayList<>(analysis.diagnostics());
        List<RuntimeException> failures = new ArrayList<>();
        JsonDocument.write(out, json -> {
            writeAtoms(
                    json,
                    "fluentAtoms",
                    compilation.map(Compilation::fluentAtoms).orElse(List.of()));
            if (compilation
                    .filter(compiled -> !compiled.derivedAtoms().isEmpty())
                    .isPresent()) {
                writeAtoms(json, "derivedAtoms", compilation.orElseThrow().derivedAtoms());
                writeDefinitions(
                        json, new DefinitionOrder(analysis.description().orElseThrow()).derived());
            }
            json.name("actionInstances")
                    .value(compilation.map(Compilation::instanceCount).orElse(BigInteger.ZERO));
            json.name("operators").beginArray();
            // The document is completed even if the operators are not, and says why they are missing.
            try {
                WrittenConditions.require(analysis, request.selection(), cancellation);
                if (compilation.isPresent()) {
                    writeOperators(json, compilation.get(), request, cancellation);
                }
            } catch (CancellationException cancelled) {
                diagnostics.add(0, new Diagnostic(Code.LIMIT, CUT_SHORT, Span.NONE, analysis.model()));
                failures.add(cancelled);
            } catch (RefusalException tooLong) {
                diagnostics.add(0, tooLong.diagnosticIn(analysis));
                failures.add(tooLong);
            }
            json.endArray().name("diagnostics").beginArray();
            for (Diagnostic diagnostic : diagnostics) {
                DiagnosticsJson.writeObject(json, diagnostic, analysis.sources());
            }
            json.endArray();
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private static void writeOperators(
            JsonWriter json, Compilation compilation, GeneratorRequest request, Cancellation cancellation)
            throws IOException {
        for (CompiledAction action : compilation.actions()) {
            for (Operator operator : request.selection().operators(action)) {
                cancellation.check();
                writeOperator(json, operator, compilation.costs());
            }
        }
    }

    private static void writeDefinitions(JsonWriter json, List<Statement.Definition> definitions) throws IOException {
        json.name("derivedDefinitions").beginArray();
        for (Statement.Definition definition : definitions) {
            writeFormula(json.beginObject(), "head", definition.head());
            writeFormula(json, "body", definition.body());
            json.endObject();
        }
        json.endArray();
    }

    private static void writeOperator(JsonWriter json, Operator operator, Costs costs) throws IOException {
        json.beginObject();
        writeFormula(json, "action", operator.instance());
        writeFormula(json, "precondition", operator.precondition());
        writeFormula(json, "implicitPrecondition", operator.implicitPrecondition());
        if (costs.areGiven()) {
            json.name("cost").value(costs.of(operator.instance()).orElseThrow());
        }
        writeAtoms(json, "add", operator.add());
        writeAtoms(json, "delete", operator.delete());
        json.name("conditional").beginArray();
        for (Operator.ConditionalEffect effect : operator.conditional()) {
            writeFormula(json.beginObject(), "atom", effect.atom());
            writeFormula(json, "successor", effect.successor());
            json.endObject();
        }
        json.endArray().name("indeterminate").beginArray();
        for (Operator.IndeterminateEffect effect : operator.indeterminate()) {
            writeFormula(json.beginObject(), "atom", effect.atom());
            writeFormula(json, "necessary", effect.necessary());
            writeFormula(json, "sufficient", effect.sufficient());
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void writeAtoms(JsonWriter json, String key, List<Atom> atoms) throws IOException {
        json.name(key).beginArray();
        for (Atom atom : atoms) {
            json.value(ExpressionPrinter.COMPACT.print(atom));
        }
        json.endArray();
    }

    private static void writeFormula(JsonWriter json, String key, Expression formula) throws IOException {
        json.name(key).value(ExpressionPrinter.COMPACT.print(formula));
    }
}
