package org.ordstat.maldi.spectra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Spectra on one m/z axis. This is a view: intensities are fetched when they are needed, so they may exceed the heap. */
public final class Spectra {
    private final int count;
    private final double[] mz;
    private final Source source;
    private final @Nullable Gaps gaps;

    /** Which intensities were not measured. */
    @FunctionalInterface
    public interface Gaps {
        boolean isMissing(int spectrum, int channel);
    }

    /** Where intensities come from. Several threads call it at once. */
    @FunctionalInterface
    public interface Source {
        /** Puts the channels from {@code from} up to but not including {@code to} at the start of {@code into}. */
        void read(int spectrum, int from, int to, double[] into);
    }

    private Spectra(int count, double[] mz, Source source) {
        this(count, mz, source, null);
    }

    private Spectra(int count, double[] mz, Source source, @Nullable Gaps gaps) {
        this.gaps = gaps;
        this.count = Checks.count("The number of spectra", count, 1, Integer.MAX_VALUE);
        Checks.count("The number of channels", mz.length, 1, Integer.MAX_VALUE);
        this.mz = mz;
        this.source = source;
    }

    /** One spectrum a row, on the axis 1, 2, …. The rows are not copied, so leave them as they are. */
    public static Spectra of(double[][] rows) {
        int channels = rows.length == 0 ? 0 : rows[0].length;
        return of(rows, IntStream.rangeClosed(1, channels).asDoubleStream().toArray());
    }

    /** One spectrum a row, on the given axis. The rows are not copied, so leave them as they are. */
    public static Spectra of(double[][] rows, double[] mz) {
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].length != mz.length) {
                throw new InvalidInputException("Spectrum " + (row + 1) + " has " + rows[row].length
                        + " intensities, but there are " + mz.length + " channels.");
            }
        }
        return of(rows.length, mz, (row, from, to, into) -> System.arraycopy(rows[row], from, into, 0, to - from));
    }

    /** A view of so many spectra at these m/z values, which the source fills in on demand. */
    public static Spectra of(int count, double[] mz, Source source) {
        Objects.requireNonNull(source, "source");
        return new Spectra(count, Checks.allFinite("the m/z axis", mz.clone()), (row, from, to, into) -> {
            source.read(row, from, to, into);
            // A finite sum has only finite terms, and is quicker to find.
            if (!Double.isFinite(Dots.sum(into, 0, to - from))) {
                for (int i = 0; i < to - from; i++) {
                    if (!Double.isFinite(into[i])) {
                        Checks.finite("Channel " + (from + i + 1) + " of spectrum " + (row + 1), into[i]);
                    }
                }
            }
        });
    }

    /**
     * From a source that gives NaN for a missing intensity. That reads as its channel's mean, so that a gap does not move a
     * spectrum's norm. Only tests of groups take such spectra, and they leave the gaps out.
     */
    public static Spectra ofIncomplete(int count, double[] mz, Source source) {
        double[] sums = new double[mz.length];
        int[] present = new int[mz.length];
        BitSet[] missing = new BitSet[count];
        double[] spectrum = new double[mz.length];
        for (int row = 0; row < count; row++) {
            source.read(row, 0, mz.length, spectrum);
            missing[row] = new BitSet(0);
            for (int j = 0; j < mz.length; j++) {
                if (Double.isNaN(spectrum[j])) {
                    missing[row].set(j);
                } else {
                    sums[j] += spectrum[j];
                    present[j]++;
                }
            }
        }
        if (Arrays.stream(missing).allMatch(BitSet::isEmpty)) {
            return of(count, mz, source);
        }
        return of(count, mz, (row, from, to, into) -> {
                    source.read(row, from, to, into);
                    for (int j = missing[row].nextSetBit(from); j >= 0 && j < to; j = missing[row].nextSetBit(j + 1)) {
                        into[j - from] = sums[j] / Math.max(1, present[j]);
                    }
                })
                .withGaps((row, channel) -> missing[row].get(channel));
    }

    /** Marks intensities as missing, whatever they read as. */
    public Spectra withGaps(Gaps gaps) {
        return new Spectra(count, mz, source, Objects.requireNonNull(gaps, "gaps"));
    }

    /** Empty if the spectra are complete. */
    public Optional<Gaps> gaps() {
        return Optional.ofNullable(gaps);
    }

    /** The number of spectra. */
    public int count() {
        return count;
    }

    /** The number of m/z values. */
    public int channels() {
        return mz.length;
    }

    /** A copy of the m/z values. */
    public double[] mz() {
        return mz.clone();
    }

    /** Puts the channels from {@code from} up to but not including {@code to} at the start of {@code into}. */
    public void read(int spectrum, int from, int to, double[] into) {
        Checks.count("The index of the spectrum", spectrum, 0, count - 1);
        Checks.count("The index of the first channel", from, 0, mz.length - 1);
        Checks.count("The end of the channels", to, from, (int) Math.min(mz.length, (long) from + into.length));
        source.read(spectrum, from, to, into);
    }

    /** The intensities of one spectrum, from 0. */
    public double[] spectrum(int index) {
        double[] intensities = new double[mz.length];
        read(index, 0, mz.length, intensities);
        return intensities;
    }

    /** One channel's intensity in every spectrum: its ion image. */
    public double[] channel(int index) {
        double[] intensities = new double[count];
        double[] one = new double[1];
        for (int row = 0; row < count; row++) {
            read(row, index, index + 1, one);
            intensities[row] = one[0];
        }
        return intensities;
    }

    /** These spectra alone, in this order. */
    public Spectra subset(int[] spectra) {
        int[] kept = spectra.clone();
        for (int row : kept) {
            Checks.count("The index of a spectrum", row, 0, count - 1);
        }
        Gaps all = gaps;
        return new Spectra(
                kept.length,
                mz,
                (row, from, to, into) -> source.read(kept[row], from, to, into),
                all == null ? null : (row, channel) -> all.isMissing(kept[row], channel));
    }

    /** The mean spectrum. */
    public double[] mean(Execution execution) {
        return RowPasses.mean(source, count, mz.length, execution);
    }

    /** The sum of each spectrum: its total ion count. */
    public double[] totals(Execution execution) {
        return RowPasses.bySpectrum(source, count, mz.length, execution, "ion counts", Dots::sum);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("count", count).with("channels", mz.length).toString();
    }
}
