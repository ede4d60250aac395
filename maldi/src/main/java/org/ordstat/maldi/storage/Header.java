package org.ordstat.maldi.storage;

import java.util.List;
import java.util.Map;
import org.ordstat.spi.Caveat;

/**
 * What an imzML file says of its binary file.
 *
 * @param uuid in lower-case hex, or empty
 * @param checksums in lower-case hex, by algorithm
 */
public record Header(
        List<Entry> entries, String uuid, Map<String, String> checksums, ScanSettings scan, List<Caveat> caveats) {
    /** One spectrum. */
    public record Entry(Spot spot, Place mz, Place intensities) {}

    /**
     * Where an array lies.
     *
     * @param slack by how much the offset may have been rounded
     * @param bytes its size in the file
     */
    public record Place(long offset, long slack, int length, long bytes, NumberType type, boolean zlib) {
        Place at(long trueOffset) {
            return new Place(trueOffset, 0, length, bytes, type, zlib);
        }

        boolean isSameArray(Place other) {
            return offset == other.offset
                    && slack == other.slack
                    && length == other.length
                    && bytes == other.bytes
                    && type == other.type
                    && zlib == other.zlib;
        }
    }
}
