package org.ordstat.cli.order;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code order}. */
@Command(
        name = "order",
        description = "The joint distribution of order statistics, exact bands and goodness-of-fit tests.",
        subcommands = {CdfCommand.class, BandCommand.class, GofCommand.class, PowerCommand.class})
public final class OrderCommands extends CommandGroup {}
