package org.ordstat.cli.mixture;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code mixture}. */
@Command(name = "mixture", description = "Probabilities, densities and fits for normal variance mixtures.")
public final class MixtureCommands extends CommandGroup {}
