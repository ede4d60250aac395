package org.ordstat.maldi.imzml;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.maldi.axis.PeakLists;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.ImageFile;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Qualified;

/**
 * An imzML file with its binary file, which is mapped and never copied to the heap. Compressed arrays are unpacked once,
 * into a temporary file. The mappings end when the image and its spectra are no longer reachable.
 */
public final class ImzmlImage implements Qualified {
    final ImageFile file;
    private final List<Pixel> pixels;
    private final PeakLists peaks;

    private ImzmlImage(ImageFile file) {
        this.file = file;
        pixels = file.pixels();
        peaks = new PeakLists(file);
    }

    /** Reads the XML file, and checks the {@code .ibd} file of the same name against it. A spectrum with a NaN is left out. */
    public static ImzmlImage open(Path file) {
        return open(file, Execution.defaults());
    }

    /** As {@link #open(Path)}. A second thread makes the checksum while the first reads the rest. */
    public static ImzmlImage open(Path file, Execution execution) {
        return new ImzmlImage(ImageFile.open(file, ImageFile.Checksums.COMPARED, execution));
    }

    /** The {@code .ibd} file that holds the spectra. */
    public Path binaryFile() {
        return file.source().binaryFile();
    }

    /** Only the spectra of this sign, which must be positive or negative. */
    public ImzmlImage withPolarity(Polarity wanted) {
        return new ImzmlImage(file.withPolarity(wanted));
    }

    /** Only these spectra, such as those that a {@link PixelJoin} finds in a region. They stay in the image's order. */
    public ImzmlImage subset(int[] spectra) {
        Checks.count("The number of spectra", spectra.length, 1, Integer.MAX_VALUE);
        BitSet kept = new BitSet();
        IntStream.of(spectra)
                .forEach(row -> kept.set(Checks.count("The index of a spectrum", row, 0, pixels.size() - 1)));
        return new ImzmlImage(file.keeping(kept::get));
    }

    /** The number of pixels in x, as a mask must have it: the declared one, unless the pixels reach further. */
    public int width() {
        return file.source().scan().sizeFor(pixels).x();
    }

    /** The same in y. */
    public int height() {
        return file.source().scan().sizeFor(pixels).y();
    }

    /** The sign of the ions, as the spectra declare it. */
    public Polarity polarity() {
        return file.polarity();
    }

    /** Whether the spectra are profiles or peak lists, if all declare the same. */
    public Representation representation() {
        return file.representation();
    }

    /** The z position of each spectrum, with 1 where it has none; or nothing, if none has. */
    public List<Integer> slices() {
        return file.slices();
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

    /** The smallest m/z value of any spectrum. */
    public double leastMz() {
        return peaks.leastMz();
    }

    /** The largest m/z value of any spectrum. */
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

    /** Whether the binary file begins with the UUID that the XML file states. */
    public Integrity uuid() {
        return file.source().uuid();
    }

    /** Whether the binary file has the checksums that the XML file states. */
    public Integrity checksum() {
        return file.source().checksum();
    }

    @Override
    public List<Caveat> caveats() {
        return file.caveats();
    }

    @Override
    public List<Assumption> assumes() {
        return List.of();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("spectra", pixels.size())
                .with("uuid", uuid())
                .with("checksum", checksum())
                .caveats(caveats())
                .toString();
    }

    PeakLists peakLists() {
        return peaks;
    }
}
