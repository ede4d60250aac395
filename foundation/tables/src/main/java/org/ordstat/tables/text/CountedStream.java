package org.ordstat.tables.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** Counts the bytes that pass, and refuses more than a limit. */
public final class CountedStream extends FilterInputStream {
    private final String name;
    private final LongSupplier limit;
    private final String unit;
    private long count;

    public CountedStream(InputStream in, String name, LongSupplier limit, String unit) {
        super(in);
        this.name = name;
        this.limit = limit;
        this.unit = unit;
    }

    public long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        add(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        add(Math.max(0, read));
        return read;
    }

    private void add(int bytes) {
        count += bytes;
        if (count > limit.getAsLong()) {
            throw Limits.exceeded(name, limit.getAsLong(), unit);
        }
    }
}
