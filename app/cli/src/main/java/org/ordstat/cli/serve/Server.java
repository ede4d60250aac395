package org.ordstat.cli.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ordstat.cli.shell.CommandTree;
import org.ordstat.cli.shell.Failures;
import org.ordstat.report.writers.BinaryMessage;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Gives one answer to each request, in order. It holds no result but the last, so its memory does not grow. */
final class Server {
    private final Channel channel;
    private final Inbox inbox;
    private final CommandTree commands;

    /** Tells this server's results from those of an earlier one, or of a forked client's. */
    private final String name = ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + "-";

    private final Map<String, CommandLine> spare = new HashMap<>();
    private long calls;
    private boolean answered;

    private Server(Channel channel, Inbox inbox, CommandTree commands) {
        this.commands = commands;
        this.channel = channel;
        this.inbox = inbox;
    }

    /** Returns when the input has ended and every request has its answer. */
    static void serve(Channel channel, CommandTree commands, Runnable abandoned) throws IOException {
        channel.say("ready");
        try (Inbox inbox = new Inbox(channel, abandoned)) {
            Server server = new Server(channel, inbox, commands);
            boolean open = true;
            while (open) {
                open = server.answerNext();
            }
        }
    }

    private boolean answerNext() {
        Optional<Supplier<Request>> next = inbox.take();
        answered = false;
        next.ifPresent(
                request -> guarded(failure -> String.valueOf(failure.getMessage()), () -> answer(request.get())));
        return next.isPresent();
    }

    private void answer(Request request) throws IOException {
        if (!request.text("recall").isEmpty()) {
            send(new BinaryMessage(0).with("gone", request.text("recall")));
            return;
        }
        String wanted = request.text("wants");
        CommandLine command = spare.remove(request.text("command"));
        Call call = new Call(
                request,
                command != null ? command : Call.find(commands, request.text("command")),
                (done, report) -> hold(done, report, wanted, request.text("command")));
        guarded(call::refusal, () -> call.run(this::notice));
    }

    /** Answers, and stays within the command for as long as the client asks for more of this result. */
    private void hold(Call call, Report report, String wanted, String command) {
        String id = name + calls++;
        send(call.answer(report, wanted).with("id", id));
        // Reading a command's options takes longer than a small call, so a loop's next one is read while the client
        // works.
        spare.computeIfAbsent(command, words -> Call.find(commands, words));
        Optional<Supplier<Request>> next = inbox.take();
        while (next.isPresent() && recalls(next.get(), id)) {
            String more = next.get().get().text("wants");
            answered = false;
            guarded(call::refusal, () -> send(call.answer(report, more)));
            next = inbox.take();
        }
        inbox.putBack(next);
    }

    private static boolean recalls(Supplier<Request> request, String id) {
        try {
            return request.get().text("recall").equals(id);
        } catch (InvalidInputException | OutOfMemoryError unread) {
            return false;
        }
    }

    private interface Work {
        void run() throws IOException;
    }

    private void guarded(Function<RuntimeException, String> wording, Work work) {
        try {
            work.run();
        } catch (IOException
                | RuntimeException
                | OutOfMemoryError
                | StackOverflowError
                | ServiceConfigurationError
                | LinkageError failure) {
            if (answered) {
                // A second answer would be taken for that of the next request.
                throw new IllegalStateException(failure);
            }
            send(explained(failure, wording));
        }
    }

    private static BinaryMessage explained(Throwable failure, Function<RuntimeException, String> wording) {
        BinaryMessage message = new BinaryMessage(0);
        if (failure instanceof InvalidInputException || failure instanceof ParameterException) {
            return message.with("error", "input").with("message", wording.apply((RuntimeException) failure));
        }
        StringWriter text = new StringWriter();
        boolean memory = failure instanceof OutOfMemoryError;
        new Failures(new PrintWriter(text), !memory).explain(failure);
        return message.with("error", memory ? "memory" : "failure")
                .with("message", text.toString().strip());
    }

    private void send(BinaryMessage message) {
        try {
            channel.write(message);
            answered = true;
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private void notice(String line) {
        try {
            channel.say("notice " + line);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
