package org.ordstat.cli.maldi;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code maldi}. */
@Command(
        name = "maldi",
        description = "Marker screening in MALDI imaging.",
        subcommands = {
            InfoCommand.class,
            NormalizeCommand.class,
            SelectCommand.class,
            StabilityCommand.class,
            ClassifyCommand.class,
            TrainCommand.class,
            PredictCommand.class,
            MixtureCommand.class,
            SimulateCommand.class
        })
public final class MaldiCommands extends CommandGroup {}
