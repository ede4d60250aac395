package org.ordstat.cli.shell;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.plugins.Plugins;
import org.ordstat.report.writers.Format;
import org.ordstat.report.writers.HtmlPage;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Forecast;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.ProgressListener;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Voice;
import org.ordstat.spi.files.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The base of every command: it takes the common options, and writes what {@link #run} describes. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExample:%n")
public abstract class ReportingCommand implements Callable<Integer> {
    /** Sorts the common options after a command's own in its help. */
    private static final int LAST = 1000;

    private static final int IN_DOUBT = 3;

    @Spec
    CommandSpec spec;

    @Takes(Takes.Kind.NOTHING)
    @Option(names = "--format", order = LAST, paramLabel = "F", description = "text (default), json or csv.")
    Format format = Format.TEXT;

    @Takes(Takes.Kind.NOTHING)
    @Option(
            names = "--output",
            order = LAST,
            paramLabel = "FILE",
            description = "Write the result there, whole or not at all.")
    @Nullable
    Path output;

    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--report",
            order = LAST,
            paramLabel = "FILE.html",
            description = "Also write a self-contained page with figures.")
    @Nullable
    Path page;

    @Option(
            names = "--seed",
            order = LAST,
            paramLabel = "N",
            description = "The seed of anything random. The default is fixed.")
    long seed = Execution.defaults().seed();

    @Option(
            names = "--threads",
            order = LAST,
            paramLabel = "N",
            description = "Default: every core. The result does not depend on it.")
    int threads = Execution.defaults().threads();

    @Takes(Takes.Kind.FOLDER)
    @Option(
            names = "--plugins",
            order = LAST,
            paramLabel = "DIR",
            description = "Load the jars in this folder. Default: the folders in ORDSTAT_PLUGINS.")
    List<Path> pluginFolders = new ArrayList<>();

    @Takes(Takes.Kind.NOTHING)
    @Option(
            names = "--strict",
            order = LAST,
            description = "Exit with 3, after writing the result, if it comes with a doubt.")
    boolean strict;

    @Option(names = "--quiet", order = LAST, description = "Show no progress bar, and no notice of long work.")
    boolean quiet;

    @Takes(Takes.Kind.NOTHING)
    @Option(
            names = "--verbose",
            order = LAST,
            description = "Show which methods were chosen and why, and the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = LAST,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Caller caller = Caller.SHELL;

    /** Runs the parsed command for a client, which receives the result in place of standard output. */
    public final void callFor(Caller client) throws IOException {
        caller = client;
        call();
    }

    /** Makes one call to a domain, and describes the result. */
    protected abstract Report run(Invocation invocation);

    @Override
    public final Integer call() throws IOException {
        // Unlike the common pool, it grows to --threads, and its threads see the plugins.
        ExecutorService pool = Executors.newCachedThreadPool();
        try (Plugins plugins = Plugins.open(pluginFolders.isEmpty() ? foldersInEnvironment() : pluginFolders)) {
            try {
                return answer(pool);
            } catch (InvalidInputException worded) {
                throw withRemedies(worded);
            } catch (RuntimeException | LinkageError failure) {
                String jar = plugins.culprit(failure)
                        .orElseThrow(() -> failure instanceof RuntimeException unchecked
                                ? unchecked
                                : new IllegalStateException(failure));
                throw new InvalidInputException("The plugin " + jar + " failed: " + failure + ".", failure);
            }
        } finally {
            pool.shutdown();
        }
    }

    /** The library advises in its own words. This adds the options that follow the advice. */
    private InvalidInputException withRemedies(InvalidInputException refusal) {
        Voice voice = caller.voice(spec);
        String options = refusal.remedies().stream()
                .filter(remedy -> voice.typed(remedy).isPresent())
                .map(voice::mention)
                .collect(Collectors.joining(" or "));
        String message = refusal instanceof Sentence.Refusal naming
                ? naming.message(voice)
                : String.valueOf(refusal.getMessage());
        return new InvalidInputException(
                options.isEmpty()
                        ? message
                        : message.substring(0, message.length() - (message.endsWith(".") ? 1 : 0)) + " (" + options
                                + ").",
                refusal);
    }

    private static List<Path> foldersInEnvironment() {
        return Stream.of(System.getenv().getOrDefault("ORDSTAT_PLUGINS", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .toList();
    }

    private int answer(Executor pool) throws IOException {
        Report report = work(pool);
        if (!caller.equals(Caller.SHELL)) {
            return 0;
        }
        PrintWriter out = spec.commandLine().getOut();
        if (output == null) {
            format.write(report, out);
        } else {
            WholeFile.write(output, file -> format.write(report, file));
        }
        if (format == Format.CSV) {
            report.caveatLines().forEach(line -> spec.commandLine().getErr().println(line));
        }
        if (out.checkError()) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "The result could not be written to standard output: the disk is full, or its reader has closed it.");
            return 1;
        }
        return strict && report.isInDoubt() ? IN_DOUBT : 0;
    }

    /** Runs the command and writes its page, whose figures may take as long as the result. */
    private Report work(Executor pool) {
        try (TerminalProgress progress = new TerminalProgress(spec.commandLine().getErr())) {
            Execution execution =
                    Execution.defaults().withSeed(seed).withThreads(threads).withExecutor(pool);
            Invocation invocation =
                    new Invocation(quiet ? execution : execution.withProgress(listener(progress)), caller, spec);
            Stream.of(output, page).filter(Objects::nonNull).forEach(invocation::output);
            Report report = run(invocation).caveats(invocation.notes()).in(caller.voice(spec));
            if (page != null) {
                WholeFile.write(
                        page, file -> HtmlPage.write(report, caller.call().orElseGet(this::commandAsTyped), file));
            }
            caller.receive(report, invocation.inputs());
            return report;
        }
    }

    private ProgressListener listener(TerminalProgress bar) {
        Forecast forecast = Forecast.of(
                Duration.ofMinutes(1),
                (task, left) -> bar.notice(new WorkNotice(caller.voice(spec)).forecast(task, left)));
        return !TerminalProgress.isOnTerminal()
                ? forecast
                : (task, done, total) -> {
                    forecast.advanced(task, done, total);
                    bar.advanced(task, done, total);
                };
    }

    private String commandAsTyped() {
        return spec.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "ordstat ", ""));
    }
}
