package org.ordstat.cli.timeseries;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code timeseries}. */
@Command(
        name = "timeseries",
        description = "Tests of constant volatility, the dates of its breaks, and GARCH.",
        subcommands = {TestCommand.class, BreaksCommand.class, GarchCommand.class})
public final class TimeseriesCommands extends CommandGroup {}
