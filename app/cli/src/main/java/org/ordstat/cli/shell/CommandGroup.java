package org.ordstat.cli.shell;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The base of a class that only lists a domain's commands. */
@Command(synopsisSubcommandLabel = "COMMAND")
public abstract class CommandGroup {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
