package org.ccp.dsl.ide.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.drawing.GraphLayout;
import org.ccp.dsl.drawing.SvgWriter;
import org.ccp.dsl.graph.CausalGraph;
import org.ccp.dsl.graph.DotGenerator;
import org.ccp.dsl.graph.GraphPart;
import org.ccp.dsl.narration.Narrator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp explain}. */
@Command(name = "explain", description = "Show why an action instance has its effects, or draw the causal graph.")
final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "FILE", description = "The domain, or - for standard input.")
    private String file;

    @Parameters(index = "1", arity = "0..1", paramLabel = "INSTANCE", description = "As in 'goto(1, 2)'.")
    private String instance;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "ATOM",
            description = "As in 'at(banana, 1)'. Without it, all effects are explained.")
    private String atom;

    @Option(
            names = "--graph",
            description =
                    "Write the causal graph of the whole domain: as SVG with -o NAME.svg, or else as Graphviz DOT.")
    private boolean graph;

    @Mixin
    private final OutputOption output = new OutputOption();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    ExplainCommand(Console console) {
        this.console = console;
    }

    /** The output of the command, and whether it answers all that was asked. */
    private record Answer(Content content, boolean complete) {}

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        if (graph == (instance != null)) {
            throw new CommandException(
                    graph
                            ? "--graph draws the whole domain, so it takes no instance"
                            : "name an action instance, as in 'stack(1, 2)', or give --graph");
        }
        Optional<GroundArgument> wanted = Optional.ofNullable(instance).map(GroundArgument::action);
        Optional<GroundArgument> wantedAtom = Optional.ofNullable(atom).map(GroundArgument::fluent);
        InputFile input = InputFile.read(file, console);
        Optional<OutputFile> target = output.file(input, console);

        Analysis analysis = input.analyze(Purpose.DIAGNOSTICS, console, limit);
        Optional<Answer> answer = analysis.compilation()
                .map(compilation -> wanted.map(argument -> explain(analysis, argument, wantedAtom))
                        .orElseGet(() -> new Answer(out -> out.append(draw(analysis)), true)));
        boolean failed = analysis.hasErrors() || answer.filter(Answer::complete).isEmpty();
        boolean withheld = failed && target.isPresent();

        if (answer.isPresent() && !withheld) {
            Content content = answer.orElseThrow().content();
            target.ifPresentOrElse(outputFile -> outputFile.write(content), () -> console.print(content));
        }
        DiagnosticPrinter.print(input.name(), analysis, Diagnostic::isError, console);
        if (withheld) {
            answer.filter(given -> !given.complete()).ifPresent(given -> console.error(instance + " has no operator"));
            output.reportNothingWritten(console);
        }
        return failed ? ExitStatus.FAULTY_DOMAIN : ExitStatus.SUCCESS;
    }

    private String draw(Analysis analysis) {
        if (!output.hasExtension("svg")) {
            return DotGenerator.draw(analysis, limit);
        }
        GraphPart whole = GraphPart.whole(CausalGraph.of(analysis, limit));
        return GraphLayout.draw(whole, limit)
                .map(picture -> SvgWriter.write(whole, picture))
                .orElseThrow(() -> new CommandException("the graph has more than " + GraphLayout.MOST_ELEMENTS
                        + " symbols and edges, which is too many for SVG; write it as DOT, with -o NAME.dot"));
    }

    private Answer explain(Analysis analysis, GroundArgument wanted, Optional<GroundArgument> wantedAtom) {
        Description description = analysis.description().orElseThrow();
        Compilation compilation = analysis.compilation().orElseThrow();
        Atom action = wanted.instance(description, compilation);
        Optional<Atom> fluent = wantedAtom.map(argument -> argument.atom(description, compilation));
        if (compilation.findings().contains(new Finding.NoLegalState())) {
            return new Answer(out -> {}, false);
        }
        Narrator narrator = new Narrator(compilation);
        NarrationPrinter printer = new NarrationPrinter(analysis);
        Optional<Operator> found = compilation.actions().stream()
                .filter(each -> each.symbol().name().equals(action.symbol()))
                .findFirst()
                .flatMap(each -> each.operator(action));
        if (found.isEmpty()) {
            return new Answer(out -> printer.print(narrator.impossible(action, limit), out), false);
        }
        Operator operator = found.orElseThrow();
        return new Answer(
                out -> printer.printAll(
                        fluent.map(one -> Stream.of(narrator.effect(operator, one, limit)))
                                .orElseGet(() -> narrator.effects(operator, limit)),
                        out),
                true);
    }
}
