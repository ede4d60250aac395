package org.ordstat.cli.serve;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads requests on a thread of its own, and so notices in the midst of long work that the client is gone. */
final class Inbox implements AutoCloseable {
    private static final int PROBE_MILLISECONDS = 200;

    private final BlockingDeque<Optional<Supplier<Request>>> requests = new LinkedBlockingDeque<>();
    private final Thread reader;
    private volatile @Nullable Exception fault;

    /** {@code abandoned} runs if the input has ended and nobody reads the output. */
    Inbox(Channel channel, Runnable abandoned) {
        reader = new Thread(
                () -> {
                    readAll(channel);
                    probe(channel, abandoned);
                },
                "ordstat-requests");
        reader.setDaemon(true);
        reader.start();
    }

    private void readAll(Channel channel) {
        try {
            boolean open = true;
            while (open) {
                open = channel.read().map(Optional::of).map(requests::add).isPresent();
            }
        } catch (IOException | RuntimeException failure) {
            fault = failure;
        } finally {
            requests.add(Optional.empty());
        }
    }

    /** A script that pipes its requests in still wants their answers. Only a write tells it from a dead client. */
    private static void probe(Channel channel, Runnable abandoned) {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Thread.sleep(PROBE_MILLISECONDS);
                channel.say("working");
            }
        } catch (IOException nobodyReads) {
            abandoned.run();
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the next request. Empty at the end of the input. */
    Optional<Supplier<Request>> take() {
        try {
            return requests.take();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The server was interrupted.");
        }
    }

    void putBack(Optional<Supplier<Request>> request) {
        requests.addFirst(request);
    }

    /** Throws what ended the input, unless that was its end. */
    @Override
    public void close() throws IOException {
        reader.interrupt();
        Exception failure = fault;
        if (failure instanceof IOException broken) {
            throw broken;
        } else if (failure instanceof RuntimeException malformed) {
            throw malformed;
        }
    }
}
