package org.ordstat.cli.serve;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordstat.report.writers.BinaryMessage;
import org.ordstat.spi.InvalidInputException;

/** Frames messages. Each is a line with the protocol and two lengths; its bytes follow, or lie in the exchange file. */
final class Channel {
    static final String PROTOCOL = "ordstat/1";
    private static final Pattern FRAME = Pattern.compile(PROTOCOL + " (\\d{1,9}) (\\d{1,15})");
    private static final int LONGEST_LINE = 80;

    private final InputStream in;
    private final OutputStream out;
    private final @Nullable Path exchange;

    Channel(InputStream in, OutputStream out, @Nullable Path exchange) {
        this.in = new BufferedInputStream(in);
        this.out = out;
        this.exchange = exchange;
    }

    /**
     * The next request, or nothing at the end of the input. One that is framed well but cannot be read throws only when it
     * is taken, since the requests after it are unharmed.
     */
    Optional<Supplier<Request>> read() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n' && line.length() < LONGEST_LINE; next = in.read()) {
            if (next < 0) {
                break;
            }
            line.append((char) next);
        }
        if (line.isEmpty()) {
            return Optional.empty();
        }
        Matcher frame = FRAME.matcher(line.toString().strip());
        if (!frame.matches()) {
            throw new InvalidInputException("ordstat serve speaks the protocol " + PROTOCOL + ", but got \""
                    + line.toString().replaceAll("[^ -~]", "?") + "\". It is meant for the R and Python packages.");
        }
        int headBytes = Integer.parseInt(frame.group(1));
        long arrayBytes = Long.parseLong(frame.group(2));
        if (exchange != null) {
            try (InputStream file = new BufferedInputStream(new FileInputStream(exchange.toFile()))) {
                return Optional.of(parse(file, headBytes, arrayBytes));
            }
        }
        Counted body = new Counted(in);
        Supplier<Request> request = parse(body, headBytes, arrayBytes);
        body.discardUpTo(headBytes + arrayBytes);
        return Optional.of(request);
    }

    private static Supplier<Request> parse(InputStream body, int headBytes, long arrayBytes) {
        try {
            Request request = new Request(body.readNBytes(headBytes), body, arrayBytes);
            return () -> request;
        } catch (InvalidInputException | OutOfMemoryError failure) {
            return () -> {
                throw failure;
            };
        } catch (IOException | IllegalArgumentException failure) {
            return () -> {
                throw new InvalidInputException("The request is malformed: " + failure.getMessage(), failure);
            };
        }
    }

    synchronized void write(BinaryMessage message) throws IOException {
        byte[] head = message.head();
        String frame = head.length + " " + message.arrayBytes();
        if (exchange == null) {
            say(frame);
            out.write(head);
            message.writeArrays(out);
            out.flush();
            return;
        }
        // Some file systems flush a file that is written over, but not a new one.
        Files.deleteIfExists(exchange);
        try (OutputStream file = new FileOutputStream(exchange.toFile())) {
            file.write(head);
            message.writeArrays(file);
        }
        say(frame);
    }

    /** A line of the protocol, in one write, so that nothing that the JVM prints can cut it. */
    synchronized void say(String words) throws IOException {
        out.write((PROTOCOL + " " + words + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private static final class Counted extends FilterInputStream {
        private long count;

        Counted(InputStream source) {
            super(source);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int read = super.read(into, from, length);
            count += Math.max(0, read);
            return read;
        }

        /** By reading, since a pipe cannot skip. */
        void discardUpTo(long total) throws IOException {
            boolean more = true;
            while (more && count < total) {
                more = readNBytes((int) Math.min(1 << 16, total - count)).length > 0;
            }
        }
    }
}
