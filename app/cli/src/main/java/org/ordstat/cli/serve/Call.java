package org.ordstat.cli.serve;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ordstat.cli.shell.Caller;
import org.ordstat.cli.shell.CommandTree;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.report.writers.BinaryMessage;
import org.ordstat.report.writers.Format;
import org.ordstat.report.writers.HtmlPage;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Voice;
import org.ordstat.tables.column.SentTable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** One run of a command for a client. */
final class Call implements Caller {
    private final Request request;
    private final Arguments arguments;
    private final List<String> words;
    private final CommandLine command;
    private final List<Parameter> parameters;

    private final BiConsumer<Call, Report> receiver;
    private String stamp = "";

    Call(Request request, CommandLine command, BiConsumer<Call, Report> receiver) {
        this.request = request;
        this.receiver = receiver;
        arguments = new Arguments(request);
        words = List.of(request.text("command").split(" ", -1));
        this.command = command;
        parameters = Parameter.of(command.getCommandSpec());
    }

    /** A command's options serve one call. */
    static CommandLine find(CommandTree commands, String name) {
        List<String> words = List.of(name.split(" ", -1));
        CommandLine found = commands.parserOf(words.toArray(String[]::new));
        for (String word : words) {
            found = found == null ? null : found.getSubcommands().get(word);
        }
        if (found == null || !(found.getCommand() instanceof ReportingCommand)) {
            throw new InvalidInputException("There is no command \"" + name + "\".");
        }
        return found;
    }

    /** {@code notices} gets what the command would tell a terminal of long work. */
    void run(Consumer<String> notices) throws IOException {
        command.setErr(new PrintWriter(new StringWriter() {
            @Override
            public void flush() {
                toString().lines().forEach(notices);
                getBuffer().setLength(0);
            }
        }));
        arguments.parse(command, parameters, !isRepeat());
        command.<ReportingCommand>getCommand().callFor(this);
    }

    /** A refusal in the caller's words. */
    String refusal(RuntimeException failure) {
        if (failure instanceof ParameterException unread && unread.getArgSpec() != null) {
            Parameter parameter = parameters.stream()
                    .filter(each -> each.spec().equals(unread.getArgSpec()))
                    .findFirst()
                    .orElseThrow();
            return "`" + parameter.name(request.language()) + "` cannot be " + arguments.shown(parameter)
                    + (parameter.choices().isEmpty()
                            ? ": it takes " + parameter.wanted()
                            : ": it takes one of " + String.join(", ", parameter.choices()))
                    + ".";
        }
        boolean quotesPosition = failure instanceof InvalidInputException refusal
                && refusal.remedies().stream().anyMatch(remedy -> arguments.isShiftedText(remedy.setting()));
        return failure.getMessage()
                + (quotesPosition ? " This message counts from 1, where the arguments count from 0." : "");
    }

    /** Whether it is run a second time, for the table or the page of a result that the server no longer holds. */
    private boolean isRepeat() {
        return !request.text("stamp").isEmpty();
    }

    /** The part of the result that a request wants: the table, the figures, the page, or else the fields and the text. */
    BinaryMessage answer(Report report, String wanted) {
        BinaryMessage message = new BinaryMessage(firstPosition());
        StringWriter text = new StringWriter();
        try {
            if (wanted.equals("table")) {
                return message.withTable(report);
            }
            if (wanted.equals("figures")) {
                return message.withFigures(report);
            }
            if (wanted.equals("page")) {
                HtmlPage.write(report, call().orElseThrow(), text);
                return message.with("page", text.toString());
            }
            Format.TEXT.write(report, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return message.withResult(report)
                .withFollowing(report, arguments::isInMemory)
                .with("text", text.toString())
                .with("stamp", stamp);
    }

    @Override
    public void receive(Report report, List<Path> inputs) {
        stamp = inputs.stream()
                .map(Path::toFile)
                .map((File file) -> file.length() + "@" + file.lastModified())
                .sorted()
                .collect(Collectors.joining(",", "[", "]"));
        if (isRepeat() && !stamp.equals(request.text("stamp"))) {
            throw new InvalidInputException("A file has changed since this result was made. Call the function again.");
        }
        receiver.accept(this, report.caveats(arguments.caveats()));
    }

    @Override
    public void checkOutput(Path file) {
        if (table(file).isPresent()) {
            throw new InvalidInputException("`" + file + "` must be a path.");
        }
        if (isRepeat()) {
            throw new InvalidInputException(
                    "The " + request.text("wants") + " of this result can be made only before the"
                            + " next call, since " + file + " would be written again. Call the function again.");
        }
    }

    @Override
    public int firstPosition() {
        return request.language().firstPosition();
    }

    @Override
    public Path resolve(Path file) {
        return arguments.resolve(file);
    }

    @Override
    public Optional<SentTable> table(Object value) {
        return arguments.table(value);
    }

    @Override
    public Optional<String> model(Path value) {
        return arguments.model(value);
    }

    @Override
    public Voice voice(CommandSpec spec) {
        return new ArgumentVoice(request.language(), spec);
    }

    @Override
    public Optional<String> call() {
        return Optional.of(request.language().function(words) + "(" + arguments.shown() + ")");
    }
}
