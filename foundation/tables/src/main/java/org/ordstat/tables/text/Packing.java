package org.ordstat.tables.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Opens bytes that may be packed, within the limits. */
public final class Packing {
    private static final int GZIP = 0x1F8B;

    private Packing() {}

    public static BufferedInputStream unpacked(InputStream stream, String name) throws IOException {
        CountedStream packed = new CountedStream(stream, name, () -> Limits.BYTES, "bytes");
        BufferedInputStream in = new BufferedInputStream(packed);
        return signature(in) >>> 16 != GZIP
                ? in
                : new BufferedInputStream(new CountedStream(
                        new GZIPInputStream(in, 1 << 16),
                        name,
                        () -> Limits.unpackedBytes(packed.count()),
                        "unpacked bytes"));
    }

    /** The first four bytes, which are left to be read. */
    public static int signature(BufferedInputStream in) throws IOException {
        in.mark(4);
        int signature = 0;
        for (int i = 0; i < 4; i++) {
            signature = signature << 8 | (in.read() & 0xFF);
        }
        in.reset();
        return signature;
    }
}
