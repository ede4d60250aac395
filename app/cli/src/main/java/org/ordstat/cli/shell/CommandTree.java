package org.ordstat.cli.shell;

import picocli.CommandLine;

/** The root of all commands, for one that runs others. */
public interface CommandTree {
    /** A new parser that knows at least the command which these words name. */
    CommandLine parserOf(String... words);
}
