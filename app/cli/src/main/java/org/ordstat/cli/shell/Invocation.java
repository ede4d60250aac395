package org.ordstat.cli.shell;

import org.ordstat.spi.Execution;

/** One run of a command. */
public record Invocation(Execution execution) {}
