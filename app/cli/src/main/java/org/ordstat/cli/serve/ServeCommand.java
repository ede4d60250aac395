package org.ordstat.cli.serve;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.CommandTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The far end of the R and Python packages. */
@Command(
        name = "serve",
        description = "Answer the R and Python packages on standard input and output, until the input ends.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  ordstat serve --protocol")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--exchange",
            paramLabel = "FILE",
            description = "Pass each message's bytes through this file, for a client whose pipes carry only text.")
    @Nullable
    Path exchange;

    @Option(names = "--protocol", description = "Only name the protocol and its version.")
    boolean namesProtocol;

    @Option(
            names = {"-h", "--help"},
            order = 1000,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() throws IOException {
        if (namesProtocol) {
            spec.commandLine().getOut().println(Channel.PROTOCOL);
            return 0;
        }
        // Neither a plugin nor a progress bar may touch the protocol's streams.
        System.setIn(InputStream.nullInputStream());
        System.setOut(System.err);
        System.setProperty("ordstat.terminal", "false");
        Server.serve(
                new Channel(new FileInputStream(FileDescriptor.in), privateOutput(), exchange),
                (CommandTree) spec.root().userObject(),
                ServeCommand::end);
        return 0;
    }

    /** The JVM writes its own logs to descriptor 1. So the pipe is opened anew, and Java points 1 to /dev/null. */
    private static OutputStream privateOutput() {
        FileOutputStream shared = new FileOutputStream(FileDescriptor.out);
        try {
            if (!Path.of("/dev/stdout").toFile().exists()) {
                return shared;
            }
            OutputStream own = new FileOutputStream("/dev/stdout", true);
            shared.close();
            return own;
        } catch (IOException notAPipe) {
            return shared;
        }
    }

    @SuppressWarnings(
            "SystemExitOutsideMain") // Not all work heeds an interrupt, and no process may outlive its client.
    private static void end() {
        System.exit(1);
    }
}
