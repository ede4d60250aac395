package org.ordstat.cli;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.homogeneity.HomogeneityCommands;
import org.ordstat.cli.maldi.MaldiCommands;
import org.ordstat.cli.mixture.MixtureCommands;
import org.ordstat.cli.multitest.MultitestCommands;
import org.ordstat.cli.order.OrderCommands;
import org.ordstat.cli.serve.ServeCommand;
import org.ordstat.cli.shell.CommandTree;
import org.ordstat.cli.shell.Failures;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.stress.StressCommands;
import org.ordstat.cli.timeseries.TimeseriesCommands;
import org.ordstat.numerics.kernel.Kernel;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.IVersionProvider;

/** The entry point. */
@Command(
        name = "ordstat",
        description = "Exact and distribution-free statistics.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "GROUP COMMAND",
        footer = {"", "Example:", "  ordstat order band --n 100"})
public final class Main implements CommandTree {
    private static final List<Class<?>> GROUPS = List.of(
            OrderCommands.class,
            MultitestCommands.class,
            MixtureCommands.class,
            StressCommands.class,
            HomogeneityCommands.class,
            TimeseriesCommands.class,
            MaldiCommands.class,
            PluginsCommand.class,
            ServeCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would otherwise load the SQL and time libraries for types that no option has.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        configureLog(Arrays.asList(arguments).contains("--verbose"));
        System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    /** SLF4J reads these once, when the first domain asks for its logger. */
    private static void configureLog(boolean verbose) {
        if (verbose) {
            System.setProperty("org.slf4j.simpleLogger.log.org.ordstat", "debug");
            System.setProperty("org.slf4j.simpleLogger.showThreadName", "false");
            System.setProperty("org.slf4j.simpleLogger.showShortLogName", "true");
        } else {
            // Naming the silent provider spares the search for one, and for its settings.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
    }

    /** Runs one command, and returns its exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        Failures failures = new Failures(err, Arrays.asList(arguments).contains("--verbose"));
        try {
            return commandLine(arguments)
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler(failures)
                    .setExecutionExceptionHandler(failures)
                    .execute(arguments);
        } catch (OutOfMemoryError | ServiceConfigurationError | LinkageError failure) {
            return failures.explain(failure);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the group, and the command, that the first arguments name. Reading them all would slow every start. */
    public static CommandLine commandLine(String... arguments) {
        CommandLine root = new CommandLine(new Main());
        Class<?> group = arguments.length == 0 ? null : named(GROUPS, arguments[0]);
        Class<?> command = group == null || arguments.length == 1
                ? null
                : named(List.of(annotationOf(group).subcommands()), arguments[1]);
        if (command != null) {
            root.addSubcommand(
                    new CommandLine(CommandLine.Model.CommandSpec.create().name(arguments[0])).addSubcommand(command));
        } else if (group != null) {
            root.addSubcommand(group);
        } else if (!Arrays.equals(arguments, new String[] {"--version"})) {
            for (Class<?> each : GROUPS) {
                root.addSubcommand(each);
            }
        }
        return root.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .registerConverter(Double.class, new NumberConverter())
                .registerConverter(double.class, new NumberConverter())
                .registerConverter(NumberList.class, new ListConverter());
    }

    @Override
    public CommandLine parserOf(String... words) {
        return commandLine(words);
    }

    private static @Nullable Class<?> named(List<Class<?>> commands, String name) {
        for (Class<?> command : commands) {
            if (annotationOf(command).name().equals(name)) {
                return command;
            }
        }
        return null;
    }

    private static Command annotationOf(Class<?> command) {
        return Objects.requireNonNull(command.getAnnotation(Command.class));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(
                        new BufferedOutputStream(new FileOutputStream(stream), 1 << 16), StandardCharsets.UTF_8),
                1 << 16));
    }

    // No lambda may stand for an interface of picocli's: Java 17 crashes when it archives one.
    private static final class NumberConverter implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return NumberList.parseNumber(text);
        }
    }

    private static final class ListConverter implements ITypeConverter<NumberList> {
        @Override
        public NumberList convert(String text) {
            return new NumberList(text);
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version =
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
            return new String[] {"ordstat " + version, "kernel: " + Kernel.IN_USE.description()};
        }
    }
}
