package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.OutputFormat;
import org.ccp.dsl.formats.common.ActionSelection;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.ccp.dsl.formats.pddl.SharedDomains;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp compile}. */
@Command(name = "compile", description = "Write what each action instance of a domain does.")
final class CompileCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The domain, or - for standard input.")
    private String file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "strips",
            converter = FormatNames.class,
            completionCandidates = FormatNames.class,
            description = "One of ${COMPLETION-CANDIDATES}. The default is strips.")
    private OutputFormat format;

    @Option(names = "--untyped", description = "With pddl: write types as unary predicates.")
    private boolean untyped;

    @Option(names = "--ground", description = "With pddl: write one action for each instance.")
    private boolean ground;

    @Option(
            names = "--action",
            paramLabel = "ACTION",
            description = "Only this action, as in stack, or this instance, as in 'stack(1, 2)'.")
    private String action;

    @Option(names = "--problem", paramLabel = "NAME", description = "With pddl: write this problem, not the domain.")
    private String problem;

    @Mixin
    private final OutputOption output = new OutputOption();

    @Mixin
    private final TimeLimit limit = new TimeLimit();

    CompileCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return limit.run(this::run);
    }

    private int run() {
        Set<FormatOption> options = options();
        Optional<GroundArgument> wanted = Optional.ofNullable(action).map(GroundArgument::action);
        InputFile input = InputFile.read(file, console);
        Optional<OutputFile> target = output.file(input, console);

        Analysis analysis = input.analyze(format.purpose(options), console, limit);
        ActionSelection selection =
                wanted.flatMap(argument -> select(argument, analysis)).orElse(ActionSelection.ALL);
        Optional<String> shortfall = analysis.compilation().flatMap(compilation -> shortfall(selection, compilation));
        boolean failed = analysis.hasErrors() || shortfall.isPresent();

        List<OutputWarning> warnings = new ArrayList<>();
        GeneratorRequest request = new GeneratorRequest(input.baseName(), selection)
                .withOptions(options)
                .withWarnings(warnings::add);
        Optional<RefusalException> refusal =
                failed && target.isPresent() ? Optional.empty() : write(analysis, request, target);
        failed |= refusal.isPresent();
        boolean withheld = failed && target.isPresent();

        // Diagnostics come last, so that they do not scroll off a terminal.
        if (withheld || !format.holdsDiagnostics()) {
            DiagnosticPrinter.print(input.name(), analysis, console);
        }
        warnings.forEach(
                warning -> DiagnosticPrinter.print(input.name(), analysis, warning.diagnosticIn(analysis), console));
        refusal.ifPresent(
                reason -> DiagnosticPrinter.print(input.name(), analysis, reason.diagnosticIn(analysis), console));
        shortfall.ifPresent(console::error);
        if (withheld) {
            output.reportNothingWritten(console);
        }
        return failed ? ExitStatus.FAULTY_DOMAIN : ExitStatus.SUCCESS;
    }

    private Set<FormatOption> options() {
        Set<FormatOption> options = EnumSet.noneOf(FormatOption.class);
        if (untyped) {
            options.add(FormatOption.UNTYPED);
        }
        if (ground) {
            options.add(FormatOption.GROUND);
        }
        for (FormatOption option : options) {
            if (!format.options().contains(option)) {
                throw new CommandException("--" + option.id() + " goes with --format pddl, not with " + format.id());
            }
        }
        if (problem != null && format != OutputFormat.PDDL) {
            throw new CommandException("--problem goes with --format pddl, not with " + format.id());
        }
        return options;
    }

    private Optional<RefusalException> write(Analysis analysis, GeneratorRequest request, Optional<OutputFile> target) {
        try {
            target.ifPresentOrElse(
                    outputFile -> write(analysis, request, outputFile),
                    () -> console.print(out -> generate(analysis, request, out, limit)));
            return Optional.empty();
        } catch (RefusalException refusal) {
            return Optional.of(refusal);
        }
    }

    private void write(Analysis analysis, GeneratorRequest request, OutputFile target) {
        try (ProgressLine progress = ProgressLine.start(console, "writing", limit)) {
            target.write(out -> generate(analysis, request, out, progress));
        }
    }

    private void generate(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException {
        if (problem == null) {
            format.write(analysis, request, out, cancellation);
        } else if (!analysis.hasErrors()) {
            Problem chosen = ProblemArgument.select(Optional.of(problem), analysis);
            // Only the problem is written, so drop the warnings, which are all about the domain.
            PddlExport export = new PddlExport(analysis, request.withWarnings(warning -> {}), cancellation);
            export.writeProblem(chosen, out);
            new SharedDomains()
                    .mismatch(analysis, export, request, "compile this file without --problem", cancellation)
                    .ifPresent(request.warnings());
        }
    }

    /**
     * The instances that the argument selects. Empty if errors kept the solver from running, since those are reported
     * before any fault in the argument.
     */
    private static Optional<ActionSelection> select(GroundArgument argument, Analysis analysis) {
        return analysis.compilation()
                .map(compilation -> argument.select(analysis.description().orElseThrow(), compilation));
    }

    /** An error message if a single instance was asked for and it has no operator. */
    private static Optional<String> shortfall(ActionSelection selection, Compilation compilation) {
        if (selection instanceof ActionSelection.Instance one
                && compilation.actions().stream().map(one::operators).allMatch(List::isEmpty)) {
            return Optional.of(one.instance() + " has no operator: no legal state satisfies its precondition,"
                    + " or its effects contradict the rules or each other");
        }
        return Optional.empty();
    }
}
