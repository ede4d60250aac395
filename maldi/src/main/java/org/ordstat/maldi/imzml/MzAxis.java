package org.ordstat.maldi.imzml;

import java.io.Serializable;
import org.ordstat.maldi.axis.ProfilePeaks;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** How spectra get one m/z axis. The order is: bins or alignment, the range, the normalisation, peak picking. Immutable. */
public final class MzAxis {
    /** The mean distance between the masses of peptides. */
    private static final double PEPTIDE_SPACING = 1.000495;

    enum Kind {
        STORED,
        BINS,
        CENTRED_BINS,
        ALIGNED
    }

    private final Kind kind;

    /** The width of a bin, or the tolerance in ppm. */
    private final double size;

    private final double share;
    private final double least;
    private final double greatest;

    /** 0 picks no peaks. */
    private final double snr;

    private MzAxis(Kind kind, double size, double share, double least, double greatest, double snr) {
        this.kind = kind;
        this.size = size;
        this.share = share;
        this.least = least;
        this.greatest = greatest;
        this.snr = snr;
    }

    private static MzAxis of(Kind kind, double size, double share) {
        return new MzAxis(kind, size, share, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    /** The m/z values as they are stored, which all spectra must share. */
    public static MzAxis stored() {
        return of(Kind.STORED, 0, 0);
    }

    /** The bins of {@link ImzmlImage#binned}. */
    public static MzAxis bins(double width) {
        return of(Kind.BINS, Checks.positive("The bin width", width), 0);
    }

    /** Bins of 1.000495 that are centred on its multiples, where peptides lie. */
    public static MzAxis peptideBins() {
        return of(Kind.CENTRED_BINS, PEPTIDE_SPACING, 0);
    }

    /**
     * For peak lists: the peaks within {@code ppm} of a common centre are one channel. It is kept if some image has it in
     * the share {@code leastShare} of its spectra, and in at least two.
     */
    public static MzAxis aligned(double ppm, double leastShare) {
        if (!(ppm >= 0.001 && ppm <= 100_000)) {
            throw new InvalidInputException("The tolerance is " + ppm + " ppm, but must be from 0.001 to 100,000.");
        }
        return of(Kind.ALIGNED, ppm, Checks.probability("The least share", leastShare));
    }

    /** Keeps the channels in this range, with both ends. */
    public MzAxis withRange(double least, double greatest) {
        if (!(least < greatest)) {
            throw new InvalidInputException(
                    "The range of m/z is from " + least + " to " + greatest + ", but must rise.");
        }
        return new MzAxis(kind, size, share, least, greatest, snr);
    }

    /**
     * For profile spectra: a channel is the sum across a peak of the mean spectrum that stands {@code snr} times the noise
     * above it. Sections of a cohort whose stored axes differ are interpolated on that of the first.
     */
    public MzAxis withPeaks(double snr) {
        if (kind == Kind.ALIGNED) {
            throw new InvalidInputException(
                    "Peak picking is for profile spectra, and a tolerance in ppm for peak lists. Take one of them.");
        }
        return new MzAxis(kind, size, share, least, greatest, Checks.positive("The signal-to-noise ratio", snr));
    }

    /** These spectra of an image, normalised and on this axis. */
    public Spectra apply(ImzmlImage image, int[] spectra, Normalization normalization, Execution execution) {
        for (int row : spectra) {
            Checks.count("The index of a spectrum", row, 0, image.pixels().size() - 1);
        }
        requireSuited(normalization);
        requireSuited(normalization, image);
        return finished(
                survey(image, spectra).channels().of(image.peakLists()).subset(spectra), normalization, execution);
    }

    /** The same for spectra that have one axis already, so that only the range and peak picking apply. */
    public Spectra apply(Spectra spectra, Normalization normalization, Execution execution) {
        if (kind != Kind.STORED) {
            throw new InvalidInputException("Bins and alignment are for imzML images.");
        }
        return finished(spectra, normalization, execution);
    }

    private Spectra finished(Spectra raw, Normalization normalization, Execution execution) {
        Spectra spectra = normalization.withExecution(execution).apply(inRange(raw));
        return picksPeaks() ? peaks(spectra.mz(), spectra.mean(execution)).of(spectra) : spectra;
    }

    Survey survey(ImzmlImage image, int[] rows) {
        return switch (kind) {
            case STORED ->
                picksPeaks()
                        ? Survey.ofProfile(image.peakLists(), image.representation() == Representation.CENTROID)
                        : Survey.ofStoredAxis(image.peakLists());
            case BINS, CENTRED_BINS -> Survey.ofBins(image.peakLists(), size, kind == Kind.CENTRED_BINS);
            case ALIGNED -> Survey.ofPeaks(image.peakLists(), rows, size * 1e-6, share);
        };
    }

    /** Every setting, in the form that goes to another machine. */
    record Settings(Kind kind, double size, double share, double least, double greatest, double snr)
            implements Serializable {
        MzAxis axis() {
            return new MzAxis(kind, size, share, least, greatest, snr);
        }
    }

    Settings settings() {
        return new Settings(kind, size, share, least, greatest, snr);
    }

    public boolean isStored() {
        return kind == Kind.STORED;
    }

    Spectra inRange(Spectra spectra) {
        return Spans.within(spectra, least, greatest);
    }

    boolean picksPeaks() {
        return snr > 0;
    }

    Spans peaks(double[] mz, double[] mean) {
        return ProfilePeaks.of(mz, mean, snr);
    }

    void requireSuited(Normalization normalization) {
        if (kind == Kind.ALIGNED) {
            requireNoStepOfProfiles(normalization);
        }
    }

    /** Peak lists are sparse in bins if even the longest leaves most of them empty. */
    void requireSuited(Normalization normalization, ImzmlImage image) {
        if (kind != Kind.STORED
                && !image.hasCommonAxis()
                && 2.0 * image.longestSpectrum() < (image.greatestMz() - image.leastMz()) / size) {
            requireNoStepOfProfiles(normalization);
        }
    }

    private static void requireNoStepOfProfiles(Normalization normalization) {
        if (normalization.steps().contains(Normalization.Step.TREND)) {
            throw new InvalidInputException(
                    "The step trend makes false markers on sparse peak lists, since each group's running median is noise. Take tic or median.");
        }
        if (normalization.steps().contains(Normalization.Step.BASELINE)) {
            throw new InvalidInputException(
                    "The step baseline is for profile spectra. Peak lists have none, so leave it out.");
        }
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("kind", kind)
                .with("size", isStored() ? null : size)
                .with("snr", picksPeaks() ? snr : null)
                .toString();
    }
}
