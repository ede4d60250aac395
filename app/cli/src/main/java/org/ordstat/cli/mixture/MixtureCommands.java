package org.ordstat.cli.mixture;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code mixture}. */
@Command(
        name = "mixture",
        description = "Probabilities, densities and fits for normal variance mixtures.",
        subcommands = {
            CdfCommand.class,
            QuantileCommand.class,
            DensityCommand.class,
            FitCommand.class,
            SampleCommand.class,
            DistanceCommand.class,
            MarginCommand.class,
            ShortfallCommand.class
        })
public final class MixtureCommands extends CommandGroup {}
