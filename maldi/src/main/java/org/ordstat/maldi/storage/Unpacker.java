package org.ordstat.maldi.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.ordstat.spi.InvalidInputException;

/** Inflates compressed arrays once into a temporary file, so that reading a few channels costs no more than those. */
public final class Unpacker {
    private Unpacker() {}

    public static List<StoredArray> arrays(List<Header.Place> places, MappedFile file) throws IOException {
        Map<Header.Place, Long> unpackedAt = new HashMap<>();
        MappedFile unpacked = places.stream().anyMatch(Header.Place::zlib) ? unpack(places, file, unpackedAt) : file;
        return places.stream()
                .map(place -> place.zlib()
                        ? unpacked.array(unpackedAt.getOrDefault(place, 0L), place.length(), place.type())
                        : file.array(place.length() == 0 ? 0 : place.offset(), place.length(), place.type()))
                .toList();
    }

    private static MappedFile unpack(List<Header.Place> places, MappedFile file, Map<Header.Place, Long> unpackedAt)
            throws IOException {
        Path scratch = Files.createTempFile("ordstat-", ".ibd");
        Inflater inflater = new Inflater();
        try (FileChannel out = FileChannel.open(
                scratch, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
            for (Header.Place place : places) {
                if (place.zlib() && place.length() > 0 && unpackedAt.putIfAbsent(place, out.position()) == null) {
                    inflater.reset();
                    inflater.setInput(file.slice(place.offset(), place.bytes()));
                    if (!inflate(inflater, (long) place.length() * place.type().bytes, buffer, out)) {
                        throw new InvalidInputException(file.name + " is damaged: the zlib array at byte "
                                + place.offset() + " does not unpack to its " + place.length() + " values.");
                    }
                }
            }
            return new MappedFile(file.name, out);
        } finally {
            inflater.end();
        }
    }

    /** False unless the stream is sound and holds exactly the bytes expected. */
    private static boolean inflate(Inflater inflater, long expected, ByteBuffer buffer, FileChannel out)
            throws IOException {
        try {
            while (inflater.inflate(buffer.clear()) > 0 && inflater.getBytesWritten() <= expected) {
                buffer.flip();
                while (buffer.hasRemaining()) {
                    out.write(buffer);
                }
            }
            return inflater.finished() && inflater.getBytesWritten() == expected;
        } catch (DataFormatException damaged) {
            return false;
        }
    }
}
