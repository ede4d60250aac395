package org.ordstat.tables.text;

import java.util.Locale;
import org.ordstat.spi.InvalidInputException;

/** The largest input that is read. */
public final class Limits {
    public static final long BYTES = 2L << 30;
    public static final int LINE_CHARACTERS = 16 << 20;
    public static final int COLUMNS = 1_000_000;
    public static final int ROWS = 50_000_000;

    /** Of titles and notes above a table. */
    public static final int PREAMBLE_ROWS = 30;

    /** A wide table is judged by its first columns. */
    public static final int SAMPLED_COLUMNS = 64;

    /** A packed file may grow by {@link #PACKING_RATIO} or to this size, whichever is more. */
    static final long FREELY_UNPACKED_BYTES = 128L << 20;

    static final int PACKING_RATIO = 200;

    private Limits() {}

    public static long unpackedBytes(long packedBytes) {
        return Math.min(BYTES, Math.max(FREELY_UNPACKED_BYTES, PACKING_RATIO * packedBytes));
    }

    public static InvalidInputException exceeded(String place, long limit, String unit) {
        return new InvalidInputException(
                String.format(Locale.ROOT, "%s is past the limit of %,d %s.", place, limit, unit));
    }
}
