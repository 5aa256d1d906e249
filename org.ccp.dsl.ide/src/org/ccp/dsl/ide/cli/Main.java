package org.ccp.dsl.ide.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ccp} program. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // picocli would otherwise load java.sql and java.time for converters that no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Guice generates classes through sun.misc.Unsafe, about which Java 24 and later print a warning.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // System.out swallows write errors such as a full disk, so we use the file descriptors directly.
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                // Java cannot tell whether standard error alone is a terminal, so the launch script passes that in.
                Boolean.getBoolean("ccp.terminal"));
        System.exit(run(console, arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        return FailureBoundary.run(console, () -> execute(console, arguments));
    }

    private static CommandLine commands(Console console) {
        return new CommandLine(new CcpCommand())
                .addSubcommand(new CompileCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ExplainCommand(console))
                .addSubcommand(new PlanCommand(console))
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new ImportCommand(console))
                .addSubcommand(new SuggestCommand(console))
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(new LspCommand(console))
                .addSubcommand(new IdeCommand(console));
    }

    private static int execute(Console console, String... arguments) throws IOException {
        StringWriter help = new StringWriter();
        CommandLine commands = commands(console)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(help));
        if (arguments.length == 0) {
            commands.getUsageMessage().lines().forEach(console::report);
            return ExitStatus.CANNOT_RUN;
        }
        try {
            int status = new CommandLine.RunLast().execute(commands.parseArgs(arguments));
            console.print(out -> out.append(help.toString().replace(System.lineSeparator(), "\n")));
            return status;
        } catch (ParameterException misuse) {
            explain(misuse, console);
            return ExitStatus.CANNOT_RUN;
        }
    }

    private static void explain(ParameterException misuse, Console console) {
        console.error(misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            unmatched.getSuggestions().stream()
                    .findFirst()
                    .ifPresent(nearest -> console.report("Did you mean '" + nearest + "'?"));
        }
        console.report("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
}
