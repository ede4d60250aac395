package org.ordstat.cli.shell;

import java.io.PrintWriter;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
public record Failures(PrintWriter err, boolean verbose)
        implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private static final int BAD_INPUT = 2;
    private static final int OTHER = 1;

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
        return explain(failure);
    }

    @Override
    public int handleParseException(ParameterException failure, String[] arguments) {
        err.println(failure.getMessage());
        if (!failure.getCommandLine().getSubcommands().isEmpty()) {
            failure.getCommandLine().usage(err);
        } else {
            UnmatchedArgumentException.printSuggestions(failure, err);
            err.println("See " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        }
        return BAD_INPUT;
    }

    public int explain(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            err.println(failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("The job needs more than the " + megabytes
                    + " MB of memory that Java was given. Give it more, as in ORDSTAT_JAVA_OPTS=-Xmx"
                    + (megabytes / 256 + 1) + "g.");
        } else {
            err.println("ordstat failed: " + failure + (verbose ? "" : ". --verbose shows where."));
        }
        if (verbose) {
            failure.printStackTrace(err);
        }
        return failure instanceof InvalidInputException ? BAD_INPUT : OTHER;
    }
}
