package org.ccp.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.ActionSelection;
import org.ccp.dsl.formats.common.GeneratorRequest;

/** A domain, compiled and ready to be written. */
public record Compiled(Analysis analysis) {
    public static Compiled of(String text) {
        return new Compiled(Domains.analyze(text));
    }

    public static Compiled example(String name) throws IOException {
        return of(Files.readString(Path.of("..", "examples", name + ".ccp")));
    }

    public Compilation compilation() {
        return analysis.compilation().orElseThrow();
    }

    public CompiledAction action(String name) {
        return compilation().action(name).orElseThrow();
    }

    public Operator operator(Atom instance) {
        return action(instance.symbol()).operator(instance).orElseThrow();
    }

    public String text(OutputFormat format) throws IOException {
        return text(format, ActionSelection.ALL);
    }

    public String text(OutputFormat format, Atom instance) throws IOException {
        return text(format, new ActionSelection.Instance(instance));
    }

    private String text(OutputFormat format, ActionSelection selection) throws IOException {
        StringBuilder out = new StringBuilder();
        format.write(analysis, new GeneratorRequest("test", selection), out, Cancellation.NEVER);
        return out.toString();
    }
}
