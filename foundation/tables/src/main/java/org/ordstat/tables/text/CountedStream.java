package org.ordstat.tables.text;

import java.io.InputStream;
import java.util.function.LongSupplier;
import org.apache.commons.io.input.ProxyInputStream;

/** Counts the bytes that pass, and refuses more than a limit. */
public final class CountedStream extends ProxyInputStream {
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
    protected void afterRead(int bytes) {
        count += Math.max(0, bytes);
        if (count > limit.getAsLong()) {
            throw Limits.exceeded(name, limit.getAsLong(), unit);
        }
    }
}
