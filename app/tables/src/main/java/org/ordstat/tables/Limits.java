package org.ordstat.tables;

import java.util.Locale;
import org.ordstat.spi.InvalidInputException;

/** The largest input that is read. */
final class Limits {
    static final long BYTES = 2L << 30;
    static final int LINE_CHARACTERS = 16 << 20;
    static final int COLUMNS = 1_000_000;
    static final int ROWS = 50_000_000;

    /** A packed file may grow by {@link #PACKING_RATIO} or to this size, whichever is more. */
    static final long FREELY_UNPACKED_BYTES = 128L << 20;

    static final int PACKING_RATIO = 200;

    private Limits() {}

    static long unpackedBytes(long packedBytes) {
        return Math.min(BYTES, Math.max(FREELY_UNPACKED_BYTES, PACKING_RATIO * packedBytes));
    }

    static InvalidInputException exceeded(String place, long limit, String unit) {
        return new InvalidInputException(
                String.format(Locale.ROOT, "%s is past the limit of %,d %s.", place, limit, unit));
    }
}
