package org.ccp.dsl.ide.cli;

import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The {@code -o} option of the commands that can write a file. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            defaultValue = "-",
            description = "Write to this file. A run that fails leaves it as it was.")
    private String path;

    /** Empty for standard output. */
    Optional<OutputFile> file(InputFile input, Console console) {
        return OutputFile.unlessStandard(path, input, console);
    }

    boolean hasExtension(String extension) {
        return path.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    void reportNothingWritten(Console console) {
        console.report("ccp: nothing was written to " + path);
    }
}
