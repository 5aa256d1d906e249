package org.ccp.dsl.ide.cli;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.ccp.dsl.ide.live.LiveHost;
import org.ccp.dsl.ide.lsp.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code ccp lsp}. This class refers to no class of the protocol's library, so the other commands do not load that
 * library.
 */
@Command(
        name = "lsp",
        description = "Serve an editor with the Language Server Protocol, on standard input and output.",
        exitCodeList = {"0:the editor asked for a shutdown", "1:the editor left without one", "2:bad usage"})
final class LspCommand implements Callable<Integer> {
    private static final int NO_SHUTDOWN = 1;

    private final Console console;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to compile one version of a text (default: ${DEFAULT-VALUE}).")
    private int seconds = LiveHost.DEFAULT_BUDGET_SECONDS;

    @Option(names = "--stdio", description = "Has no effect; some editors pass it.")
    private boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (seconds < 1) {
            throw new CommandException("--timeout must be at least 1 second");
        }
        // Whatever a library prints would corrupt the protocol.
        System.setOut(console.err());
        return Connection.serve(console.in(), console.out(), Duration.ofSeconds(seconds))
                ? ExitStatus.SUCCESS
                : NO_SHUTDOWN;
    }
}
