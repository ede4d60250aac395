package org.ordstat.maldi.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ordstat.maldi.imzml.Integrity;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.files.FileErrors;

/** An imzML file with its mapped binary file, checked against each other. */
public final class ImageFile {
    private final Source source;
    private final StoredSpectra stored;
    private final Polarity polarity;

    private ImageFile(Source source, StoredSpectra stored) {
        this.source = source;
        this.stored = stored;
        List<Polarity> signs = stored.spots().stream()
                .map(Spot::polarity)
                .filter(sign -> sign != Polarity.UNKNOWN)
                .distinct()
                .toList();
        polarity = signs.isEmpty() ? Polarity.UNKNOWN : signs.size() == 1 ? signs.get(0) : Polarity.BOTH;
    }

    /** A checksum takes one more reading of the binary file, so only one of a cohort's passes compares it. */
    public enum Checksums {
        COMPARED,
        PASSED_OVER
    }

    /** What holds for the files, whichever spectra are kept. */
    public record Source(
            Path file, Path binaryFile, ScanSettings scan, Integrity uuid, Integrity checksum, List<Caveat> caveats) {}

    private record Contents(Header header, StoredSpectra spectra, BitSet withNaN) {
        static Contents read(Path file, MappedFile binary) {
            try {
                Header header = HeaderReader.read(file);
                StoredSpectra spectra = new StoredSpectra(
                        header.entries().stream().map(Header.Entry::spot).toList(),
                        Unpacker.arrays(ArrayLayout.resolve(header, binary), binary));
                return new Contents(header, spectra, spectra.withNaN());
            } catch (IOException failure) {
                throw FileErrors.unreadable(file, failure);
            }
        }
    }

    private static ImageFile of(Path file, Path binaryFile, MappedFile binary, Contents contents, Integrity checksum) {
        Header header = contents.header;
        StoredSpectra all = contents.spectra;
        Integrity uuid = header.uuid().isEmpty()
                ? Integrity.ABSENT
                : binary.startsWithUuid(header.uuid()) ? Integrity.OK : Integrity.MISMATCH;

        List<Caveat> caveats = new ArrayList<>(header.caveats());
        if (uuid == Integrity.MISMATCH) {
            caveats.add(Caveat.doubt(
                    CaveatKind.DAMAGED_FILE,
                    "The UUID in the .ibd file is not that in the imzML file. They may not belong together."));
        }
        if (checksum == Integrity.MISMATCH) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.DAMAGED_FILE,
                            "A checksum of the .ibd file is not that in the imzML file. The file may have changed since the export, or the exporter wrote a wrong checksum."));
        }
        BitSet spoilt = contents.withNaN;
        if (spoilt.cardinality() == all.spots().size()) {
            throw new InvalidInputException("Every spectrum of " + file + " holds a NaN.");
        }
        if (!spoilt.isEmpty()) {
            Pixel first = all.spots().get(spoilt.nextSetBit(0)).pixel();
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    String.format(
                            Locale.ROOT,
                            "Spectra with a NaN were left out: %,d, the first at pixel %d, %d.",
                            spoilt.cardinality(),
                            first.x(),
                            first.y())));
        }
        return new ImageFile(
                new Source(file, binaryFile, header.scan(), uuid, checksum, List.copyOf(caveats)),
                spoilt.isEmpty() ? all : all.keep(row -> !spoilt.get(row)));
    }

    public static ImageFile open(Path file, Checksums checksums, Execution execution) {
        try {
            Set<String> algorithms = HeaderReader.checksumAlgorithms(file);
            Path binaryFile = findBinaryFile(file);
            try (FileChannel channel = FileChannel.open(binaryFile)) {
                MappedFile binary = new MappedFile(binaryFile.toString(), channel);
                Digests digests = new Digests(binary);
                Contents contents = digests.makeBeside(
                        checksums == Checksums.COMPARED ? algorithms : Set.of(),
                        Chunks.on(execution),
                        () -> Contents.read(file, binary));
                Map<String, String> stated = contents.header.checksums();
                Integrity checksum = stated.isEmpty() || checksums == Checksums.PASSED_OVER
                        ? Integrity.ABSENT
                        : digests.match(stated) ? Integrity.OK : Integrity.MISMATCH;
                return of(file, binaryFile, binary, contents, checksum);
            }
        } catch (IOException failure) {
            throw FileErrors.unreadable(file, failure);
        }
    }

    /** Checks the XML file and the layout of the arrays, without reading any. */
    public static Header checkedHeader(Path file) {
        try {
            Header header = HeaderReader.read(file);
            Path binaryFile = findBinaryFile(file);
            try (FileChannel channel = FileChannel.open(binaryFile)) {
                ArrayLayout.resolve(header, new MappedFile(binaryFile.toString(), channel));
            }
            return header;
        } catch (IOException failure) {
            throw FileErrors.unreadable(file, failure);
        }
    }

    public static Path findBinaryFile(Path file) {
        Path usual = binaryFileOf(file);
        String stem = usual.getFileName().toString().replaceFirst("ibd$", "");
        return Stream.of("ibd", "IBD", "Ibd")
                .map(suffix -> usual.resolveSibling(stem + suffix))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(usual + " is missing. It holds the spectra of " + file + "."));
    }

    public ImageFile withPolarity(Polarity wanted) {
        if (wanted != Polarity.POSITIVE && wanted != Polarity.NEGATIVE) {
            throw new InvalidInputException("The polarity to keep must be positive or negative.");
        }
        StoredSpectra kept = stored.keep(row -> stored.spots().get(row).polarity() == wanted);
        if (kept.spots().isEmpty()) {
            throw new InvalidInputException(
                    source.file + " has no spectrum of " + wanted.name().toLowerCase(Locale.ROOT)
                            + " polarity. Its polarity is " + polarity.name().toLowerCase(Locale.ROOT) + ".");
        }
        return new ImageFile(source, kept);
    }

    public ImageFile keeping(IntPredicate rows) {
        return new ImageFile(source, stored.keep(rows));
    }

    public Polarity polarity() {
        return polarity;
    }

    public Representation representation() {
        List<Representation> stated = stored.spots().stream()
                .map(Spot::representation)
                .filter(kind -> kind != Representation.UNKNOWN)
                .distinct()
                .toList();
        return stated.size() == 1 ? stated.get(0) : Representation.UNKNOWN;
    }

    public List<Integer> slices() {
        return stored.spots().stream().allMatch(spot -> spot.z() == null)
                ? List.of()
                : stored.spots().stream()
                        .map(spot -> Objects.requireNonNullElse(spot.z(), 1))
                        .toList();
    }

    public List<Caveat> caveats() {
        Caveat mixed = Caveat.doubt(
                        CaveatKind.MIXED_POLARITY,
                        "The image has spectra of both polarities, in which one m/z stands for different ions. Pick one polarity.")
                .withRemedy(Remedy.of("polarity"));
        return Stream.concat(source.caveats.stream(), Stream.of(mixed).filter(said -> polarity == Polarity.BOTH))
                .toList();
    }

    public List<Spot> spots() {
        return stored.spots();
    }

    public List<Pixel> pixels() {
        return stored.spots().stream().map(Spot::pixel).toList();
    }

    public Source source() {
        return source;
    }

    /** The m/z array and the intensity array of each spectrum in turn. */
    public List<StoredArray> arrays() {
        return stored.arrays();
    }

    public static Path binaryFileOf(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + ".ibd");
    }
}
