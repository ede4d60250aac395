package org.ordstat.maldi.imzml;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.ArrayLayout;
import org.ordstat.maldi.storage.FileErrors;
import org.ordstat.maldi.storage.Header;
import org.ordstat.maldi.storage.HeaderReader;
import org.ordstat.maldi.storage.MappedFile;
import org.ordstat.maldi.storage.PeakLists;
import org.ordstat.maldi.storage.Unpacker;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;

/**
 * An imzML file with its binary file, which is mapped and never copied to the heap. Compressed arrays are unpacked once,
 * into a temporary file. The mappings end when the image and its spectra are no longer reachable.
 */
public final class ImzmlImage {
    private final Path binaryFile;
    private final List<Pixel> pixels;
    private final PeakLists peaks;
    private final Integrity uuid;
    private final Integrity checksum;
    private final List<String> warnings;

    private ImzmlImage(Path file, Path binaryFile, Header header, MappedFile binary) throws IOException {
        this.binaryFile = binaryFile;
        pixels = header.entries().stream().map(Header.Entry::pixel).toList();
        peaks = new PeakLists(file.toString(), Unpacker.arrays(ArrayLayout.resolve(header, binary), binary));
        uuid = header.uuid().isEmpty()
                ? Integrity.ABSENT
                : binary.startsWithUuid(header.uuid()) ? Integrity.OK : Integrity.MISMATCH;
        checksum = header.checksums().isEmpty()
                ? Integrity.ABSENT
                : header.checksums().entrySet().stream()
                                .allMatch(sum -> binary.digest(sum.getKey()).equals(sum.getValue()))
                        ? Integrity.OK
                        : Integrity.MISMATCH;
        List<String> all = new ArrayList<>(header.warnings());
        if (uuid == Integrity.MISMATCH) {
            all.add("The UUID in the .ibd file is not that in the imzML file. They may not belong together.");
        }
        if (checksum == Integrity.MISMATCH) {
            all.add("A checksum of the .ibd file is not that in the imzML file. It may have changed since the export.");
        }
        warnings = List.copyOf(all);
    }

    /** Reads the XML file, and checks the {@code .ibd} file of the same name against it. */
    public static ImzmlImage open(Path file) {
        try {
            Header header = HeaderReader.read(file);
            Path binaryFile = findBinaryFile(file);
            try (FileChannel channel = FileChannel.open(binaryFile)) {
                return new ImzmlImage(file, binaryFile, header, new MappedFile(binaryFile.toString(), channel));
            }
        } catch (IOException failure) {
            throw FileErrors.refusal(file, "read", failure);
        }
    }

    private static Path findBinaryFile(Path file) {
        Path usual = ImzmlWriter.binaryFileOf(file);
        String stem = usual.getFileName().toString().replaceFirst("ibd$", "");
        return Stream.of("ibd", "IBD", "Ibd")
                .map(suffix -> usual.resolveSibling(stem + suffix))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(usual + " is missing. It holds the spectra of " + file + "."));
    }

    public Path binaryFile() {
        return binaryFile;
    }

    /** The place of each spectrum. */
    public List<Pixel> pixels() {
        return pixels;
    }

    /** Whether all spectra have the same m/z values, whatever mode the file declares. */
    public boolean hasCommonAxis() {
        return peaks.hasCommonAxis();
    }

    /** The number of values in the longest spectrum. */
    public int longestSpectrum() {
        return peaks.longest();
    }

    public double leastMz() {
        return peaks.leastMz();
    }

    public double greatestMz() {
        return peaks.greatestMz();
    }

    /** The sum of each spectrum. It needs no common axis. */
    public double[] totals() {
        return peaks.totals();
    }

    /** The spectra as they are stored. They must have a common axis. */
    public Spectra spectra() {
        return peaks.onCommonAxis();
    }

    /** The spectra on one axis: bin k sums the intensities from k·width up to (k + 1)·width, and is named by its middle. */
    public Spectra binned(double width) {
        return peaks.binned(Checks.positive("The bin width", width));
    }

    public Integrity uuid() {
        return uuid;
    }

    public Integrity checksum() {
        return checksum;
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("spectra", pixels.size())
                .with("uuid", uuid)
                .with("checksum", checksum)
                .warnings(warnings)
                .toString();
    }
}
