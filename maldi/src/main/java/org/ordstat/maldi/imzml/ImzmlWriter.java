package org.ordstat.maldi.imzml;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.HeaderWriter;
import org.ordstat.maldi.storage.ImageFile;
import org.ordstat.maldi.storage.MappedFile;
import org.ordstat.maldi.storage.NumberType;
import org.ordstat.maldi.storage.ScanSettings;
import org.ordstat.maldi.storage.Spot;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.spi.files.WholeFile;

/** Writes spectra as a continuous imzML image, one at a time. A failure leaves earlier files of those names as they were. */
public final class ImzmlWriter {
    private final Spectra spectra;
    private final List<Spot> spots;
    private final ScanSettings scan;
    private final NumberType type;
    private final Execution execution;

    private ImzmlWriter(Spectra spectra, List<Spot> spots, ScanSettings scan, NumberType type, Execution execution) {
        this.spectra = spectra;
        this.spots = spots;
        this.scan = scan;
        this.type = type;
        this.execution = execution;
    }

    /** Writes these spectra, each at its pixel, as a continuous image. */
    public static ImzmlWriter of(Spectra spectra, List<Pixel> pixels) {
        return of(
                spectra,
                List.copyOf(pixels).stream().map(pixel -> Spot.at(pixel, null)).toList(),
                ScanSettings.UNKNOWN);
    }

    /**
     * For spectra that were made from those of an image. They keep their position, polarity and representation, and the
     * image keeps its width and height, its pixel size and its way of scanning.
     *
     * @param sources for each spectrum, the index of its source in the image
     */
    public static ImzmlWriter derived(Spectra spectra, ImzmlImage image, int[] sources) {
        List<Spot> all = image.file.spots();
        return of(
                spectra,
                Lists.at(sources, source -> all.get(Checks.count("The index of a source", source, 0, all.size() - 1))),
                image.file.source().scan().covering(image.pixels()));
    }

    private static ImzmlWriter of(Spectra spectra, List<Spot> spots, ScanSettings scan) {
        if (spots.size() != spectra.count()) {
            throw new InvalidInputException(
                    "There are " + spots.size() + " pixels for " + spectra.count() + " spectra.");
        }
        Checks.count("The number of channels", spectra.channels(), 1, MappedFile.LONGEST_ARRAY);
        return new ImzmlWriter(spectra, spots, scan, NumberType.FLOAT_64, Execution.defaults());
    }

    /** The z position of each spectrum. */
    public ImzmlWriter withSlices(List<Integer> slices) {
        if (slices.size() != spots.size()) {
            throw new InvalidInputException("There are " + slices.size() + " slices for " + spots.size() + " spectra.");
        }
        List<Spot> placed = Lists.of(
                spots.size(),
                row -> new Spot(
                        spots.get(row).pixel(),
                        slices.get(row),
                        spots.get(row).polarity(),
                        spots.get(row).representation()));
        return new ImzmlWriter(spectra, placed, scan, type, execution);
    }

    /** The binary file that belongs to an imzML file. */
    public static Path binaryFileOf(Path file) {
        return ImageFile.binaryFileOf(file);
    }

    /** Rounds the intensities to 32 bits, which halves the file. */
    public ImzmlWriter withSinglePrecision() {
        return new ImzmlWriter(spectra, spots, scan, NumberType.FLOAT_32, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public ImzmlWriter withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new ImzmlWriter(spectra, spots, scan, type, execution);
    }

    /** Writes this file, whose name ends in {@code .imzML}, and its binary file. */
    public void write(Path file) {
        Path binaryFile = binaryFileOf(file);
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".imzml")) {
            throw new InvalidInputException(file + " cannot be written: the name of an image must end in .imzML.");
        }
        if (Files.isDirectory(file) || Files.isDirectory(binaryFile)) {
            throw new InvalidInputException(file + " cannot be written: it, or its .ibd file, is a folder.");
        }
        UUID uuid = UUID.randomUUID();
        try {
            // Both drafts are finished before either takes its place.
            WholeFile.replace(
                    file,
                    xmlDraft -> WholeFile.replace(binaryFile, binaryDraft -> {
                        String checksum = writeBinary(binaryDraft, uuid);
                        try (Writer out = Files.newBufferedWriter(xmlDraft)) {
                            HeaderWriter.write(out, uuid, checksum, spots, scan, spectra.channels(), type);
                        }
                    }));
        } catch (IOException failure) {
            throw FileErrors.unwritable(file, failure);
        }
    }

    private String writeBinary(Path draft, UUID uuid) throws IOException {
        MessageDigest digest = MappedFile.digestOf("SHA-1");
        int channels = spectra.channels();
        ByteBuffer bytes = ByteBuffer.allocate(Math.max(MappedFile.UUID_BYTES, channels * Double.BYTES));
        try (OutputStream out =
                new DigestOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), 1 << 20), digest)) {
            bytes.putLong(uuid.getMostSignificantBits()).putLong(uuid.getLeastSignificantBits());
            out.write(bytes.array(), 0, MappedFile.UUID_BYTES);
            double[] values = spectra.mz();
            bytes.clear().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
            out.write(bytes.array(), 0, channels * Double.BYTES);
            for (int row = 0; row < spectra.count(); row++) {
                Chunks.stopIfInterrupted();
                spectra.read(row, 0, channels, values);
                encode(values, bytes);
                out.write(bytes.array(), 0, channels * type.bytes);
                execution.progress().advanced("spectra", row + 1, spectra.count());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private void encode(double[] values, ByteBuffer bytes) {
        if (type == NumberType.FLOAT_64) {
            bytes.asDoubleBuffer().put(values);
            return;
        }
        for (int i = 0; i < values.length; i++) {
            if (Float.isInfinite((float) values[i])) {
                throw new InvalidInputException("The intensity " + values[i] + " is too large for single precision.");
            }
            bytes.putFloat(i * Float.BYTES, (float) values[i]);
        }
    }

    @Override
    public String toString() {
        return Summary.of(this).with("spectra", spectra).with("type", type).toString();
    }
}
