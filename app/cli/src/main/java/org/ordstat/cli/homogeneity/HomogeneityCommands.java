package org.ordstat.cli.homogeneity;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code homogeneity}. */
@Command(
        name = "homogeneity",
        description = "Demixing, divergences, reweighting and two-sample tests.",
        subcommands = {DemixCommand.class, DivergenceCommand.class, ReweightCommand.class, TestCommand.class})
public final class HomogeneityCommands extends CommandGroup {}
