package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.diagnostics.SourceMap;
import org.ccp.dsl.ide.suggest.ImportWithRules;
import org.ccp.dsl.importing.ImportException;
import org.ccp.dsl.importing.ImportInput;
import org.ccp.dsl.importing.ImportMessage;
import org.ccp.dsl.importing.ImportResult;
import org.ccp.dsl.importing.PddlImport;
import org.ccp.dsl.source.SourceText;
import org.ccp.dsl.source.TextOrigin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccp import}. */
@Command(name = "import", description = "Turn a PDDL domain and its problems into .ccp files.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;
    /** Finding the lines of an input reads all of it, so that is done once for all its messages. */
    private final Map<ImportInput, SourceFile> sources = new IdentityHashMap<>();

    @Parameters(
            index = "0",
            paramLabel = "DOMAIN",
            description = "A PDDL domain, or a .ccp file that the problems fit.")
    private String domain;

    @Parameters(index = "1..*", paramLabel = "PROBLEM", description = "A PDDL problem.")
    private List<String> problems = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder for the files. It is made if it is missing.")
    private String folder;

    @Option(names = "--literal", description = "Keep every effect as the PDDL states it.")
    private boolean literal;

    @Option(names = "--force", description = "Replace files that exist.")
    private boolean force;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ImportInput first = read(domain);
        // A pattern such as *.pddl names the domain again among its problems.
        Set<Path> seen = new HashSet<>(Set.of(TextOrigin.identity(first.path())));
        List<ImportInput> others = problems.stream()
                .filter(name -> seen.add(TextOrigin.identity(resolve(name))))
                .map(this::read)
                .toList();
        if (first.isCcp() && others.isEmpty()) {
            throw new CommandException(domain + " is a .ccp file already; name the PDDL problems to import after it");
        }
        ImportResult result;
        try {
            result = PddlImport.of(first, others, console.resolve(folder), Cancellation.NEVER);
        } catch (ImportException failure) {
            report("error", failure.fault());
            return ExitStatus.FAULTY_DOMAIN;
        }
        Optional<ImportWithRules> withRules = literal || first.isCcp()
                ? Optional.empty()
                : Optional.of(ImportWithRules.of(result, console.resolve(folder), Cancellation.NEVER));
        List<String> written = new ImportFolder(folder, console)
                .write(withRules.map(ImportWithRules::result).orElse(result).files(), force, seen);
        console.print(out -> out.append(String.join("\n", written)).append('\n'));
        result.warnings().forEach(warning -> report("warning", warning));
        withRules.ifPresent(done -> {
            console.report(written.get(0) + ": " + done.remark());
            DiagnosticPrinter.print(written.get(0), done.domain(), console);
        });
        return ExitStatus.SUCCESS;
    }

    private Path resolve(String argument) {
        return console.resolve(InputFile.STANDARD_INPUT.equals(argument) ? "stdin" : argument);
    }

    private ImportInput read(String argument) {
        boolean piped = InputFile.STANDARD_INPUT.equals(argument);
        String name = piped ? "<stdin>" : argument;
        try {
            SourceText source = piped ? SourceText.read(console.in()) : SourceText.read(resolve(argument));
            ImportInput input = new ImportInput(name, resolve(argument), source.text());
            input.encodingWarning(source.charset()).ifPresent(warning -> report("warning", warning));
            return input;
        } catch (IOException failure) {
            throw new CommandException("read " + name, failure);
        }
    }

    private void report(String severity, ImportMessage message) {
        SourceFile source = sources.computeIfAbsent(
                message.input(), input -> SourceMap.of(input.text()).own());
        DiagnosticPrinter.printAt(
                message.input().name(), source, message.span(), severity + ": " + message.text(), console);
    }
}
