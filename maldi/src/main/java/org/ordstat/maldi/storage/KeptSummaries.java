package org.ordstat.maldi.storage;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ordstat.numerics.Logging;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;
import org.slf4j.Logger;

/** A folder of finished summaries, each named by the digest of all that it depends on. One that cannot be read is made again. */
public final class KeptSummaries {
    private static final Logger LOG = Logging.of(KeptSummaries.class);

    /** It is part of every key, so raise it when a pass computes something else. */
    private static final String FORMAT = "ordstat-cohort-work/4";

    private final Path folder;

    /**
     * What a pass learns of one file.
     *
     * @param words names
     * @param numbers all else
     * @param caveats on the file and its labels
     */
    public record Entry(List<String> words, List<double[]> numbers, List<Caveat> caveats) implements Serializable {
        public Entry(List<String> words, List<double[]> numbers) {
            this(words, numbers, List.of());
        }
    }

    public KeptSummaries(Path folder) {
        try {
            this.folder = Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileErrors.unwritable(folder, failure);
        }
    }

    /** A digest of these words, which tells where each ends. */
    public static String digest(Stream<String> words) {
        MessageDigest digest = MappedFile.digestOf("SHA-256");
        words.forEachOrdered(word -> digest.update((word.length() + ":" + word).getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The path, the size, the time of the last change and the first bytes, which in a binary file are its UUID. */
    public static String stamp(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return file.toRealPath() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file) + " "
                    + HexFormat.of().formatHex(in.readNBytes(MappedFile.UUID_BYTES));
        } catch (IOException failure) {
            throw FileErrors.unreadable(file, failure);
        }
    }

    public Optional<Entry> find(String key) {
        try {
            return Optional.of(read(fileOf(key)));
        } catch (IOException unusable) {
            LOG.debug("Making the summary {}: {}", fileOf(key), unusable.toString());
            return Optional.empty();
        }
    }

    public void keep(String key, Entry entry) {
        WholeFile.save(fileOf(key), part -> write(entry, part));
    }

    private Path fileOf(String key) {
        return folder.resolve(digest(Stream.of(FORMAT, key)) + ".summary");
    }

    private static Entry read(Path file) throws IOException {
        byte[] bytes;
        // Reading to the end checks the CRC, before any length is trusted.
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(new BufferedInputStream(raw))) {
            bytes = in.readAllBytes();
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<String> words = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            words.add(readWord(in));
        }
        List<double[]> numbers = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            double[] values = new double[in.readInt()];
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readDouble();
            }
            numbers.add(values);
        }
        List<Caveat> caveats = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            CaveatKind kind = CaveatKind.of(readWord(in));
            Caveat caveat = in.readBoolean() ? Caveat.doubt(kind, readWord(in)) : Caveat.note(kind, readWord(in));
            caveats.add(in.readBoolean() ? caveat.withRemedy(Remedy.of(readWord(in), readWord(in))) : caveat);
        }
        return new Entry(words, numbers, caveats);
    }

    private static String readWord(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static void writeWord(DataOutputStream out, String word) throws IOException {
        byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeCaveat(DataOutputStream out, Caveat caveat) throws IOException {
        writeWord(out, caveat.kind().name());
        out.writeBoolean(caveat.isDoubt());
        writeWord(out, caveat.message());
        out.writeBoolean(caveat.remedy().isPresent());
        if (caveat.remedy().isPresent()) {
            writeWord(out, caveat.remedy().get().setting());
            writeWord(out, caveat.remedy().get().value());
        }
    }

    private static void write(Entry entry, Path part) throws IOException {
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(part))))) {
            out.writeInt(entry.words().size());
            for (String word : entry.words()) {
                writeWord(out, word);
            }
            out.writeInt(entry.numbers().size());
            for (double[] values : entry.numbers()) {
                out.writeInt(values.length);
                for (double value : values) {
                    out.writeDouble(value);
                }
            }
            out.writeInt(entry.caveats().size());
            for (Caveat caveat : entry.caveats()) {
                writeCaveat(out, caveat);
            }
        }
    }
}
