package org.ordstat.cli.stress;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code stress}. */
@Command(
        name = "stress",
        description = "Reverse stress testing: the most likely way to lose, and how sure that is.",
        subcommands = {
            ScenarioCommand.class,
            RegionCommand.class,
            FitCommand.class,
            ShortfallCommand.class,
            BacktestCommand.class,
            SampleCommand.class,
            MacroCommand.class
        })
public final class StressCommands extends CommandGroup {}
