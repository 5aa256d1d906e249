package org.ccp.dsl.ide.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** What all subcommands share: help, the version and the exit statuses. */
@Command(
        name = "ccp",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        version = "ccp 0.1.0",
        description = "Derives STRIPS operators and successor state axioms from direct effects and causal rules.",
        synopsisSubcommandLabel = "COMMAND",
        sortOptions = false,
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {
            "0:success, perhaps with warnings",
            "1:errors in the domain",
            "2:bad usage, or a file that cannot be read or written"
        })
final class CcpCommand {}
