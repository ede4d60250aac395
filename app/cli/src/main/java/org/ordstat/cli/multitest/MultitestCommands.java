package org.ordstat.cli.multitest;

import org.ordstat.cli.shell.CommandGroup;
import picocli.CommandLine.Command;

/** The group {@code multitest}. */
@Command(
        name = "multitest",
        description = "Multiple tests, and their exact error rates, power and sample size.",
        subcommands = {
            AdjustCommand.class,
            BoundCommand.class,
            ScreenCommand.class,
            PowerCommand.class,
            SampleSizeCommand.class,
            CalibrateCommand.class,
            NullBoundCommand.class
        })
public final class MultitestCommands extends CommandGroup {}
