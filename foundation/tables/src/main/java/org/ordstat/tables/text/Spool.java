package org.ordstat.tables.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps what is read from a stream: the start in memory, and the rest in a temporary file. */
public final class Spool implements Source {
    private static final int IN_MEMORY = 1 << 22;

    private final InputStream stream;
    private byte[] start = new byte[0];
    private @Nullable FileChannel rest;
    private long size;

    /** A full disk matters only to those who read twice. */
    private @Nullable IOException notKept;

    public Spool(InputStream stream) {
        this.stream = stream;
    }

    @Override
    public InputStream open() throws IOException {
        if (notKept != null) {
            throw new IOException("no copy of it could be kept in the folder for temporary files", notKept);
        }
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int read = readAt(position, target, offset, length);
                position += Math.max(0, read);
                return read;
            }

            /** Gzip asks this to learn whether another member follows. */
            @Override
            public int available() throws IOException {
                return position < size ? 1 : stream.available();
            }
        };
    }

    private synchronized int readAt(long position, byte[] target, int offset, int length) throws IOException {
        return position < size ? kept(position, target, offset, length) : fresh(target, offset, length);
    }

    private int kept(long position, byte[] target, int offset, int length) throws IOException {
        if (position >= IN_MEMORY) {
            return Objects.requireNonNull(rest).read(ByteBuffer.wrap(target, offset, length), position - IN_MEMORY);
        }
        int count = (int) Math.min(length, Math.min(size, IN_MEMORY) - position);
        System.arraycopy(start, (int) position, target, offset, count);
        return count;
    }

    private int fresh(byte[] target, int offset, int length) throws IOException {
        int read = stream.read(target, offset, size < IN_MEMORY ? (int) Math.min(length, IN_MEMORY - size) : length);
        if (read <= 0) {
            return read;
        }
        if (size < IN_MEMORY) {
            if (size + read > start.length) {
                start = Arrays.copyOf(start, (int) Math.min(IN_MEMORY, 2 * (size + read)));
            }
            System.arraycopy(target, offset, start, (int) size, read);
        } else if (notKept == null) {
            spill(ByteBuffer.wrap(target, offset, read));
        }
        size += read;
        return read;
    }

    private void spill(ByteBuffer bytes) {
        try {
            if (rest == null) {
                rest = FileChannel.open(
                        Files.createTempFile("ordstat", ".input"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            while (bytes.hasRemaining()) {
                rest.write(bytes);
            }
        } catch (IOException failure) {
            notKept = failure;
        }
    }
}
