package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.ImageFile;
import org.ordstat.maldi.storage.NumberType;
import org.ordstat.maldi.storage.StoredArray;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** The stored spectra, each with its own m/z array, and the views that put them on one axis. */
public final class PeakLists {
    private static final int MOST_BINS = 5_000_000;

    private final String name;
    final Representation representation;

    /** The m/z array and the intensity array of each spectrum in turn. */
    private final List<StoredArray> arrays;

    private final boolean[] rising;
    private boolean commonAxis = true;
    private boolean singlePrecision = true;
    private int longest;
    private double leastMz = Double.POSITIVE_INFINITY;
    private double greatestMz = Double.NEGATIVE_INFINITY;

    public PeakLists(ImageFile file) {
        this(file.source().file().toString(), file.arrays(), file.representation());
    }

    PeakLists(String name, List<StoredArray> arrays, Representation representation) {
        this.name = name;
        this.arrays = arrays;
        this.representation = representation;
        rising = new boolean[arrays.size() / 2];
        double[] first = mz(0).values();
        for (int row = 0; row < rising.length; row++) {
            Chunks.stopIfInterrupted();
            if (row > 0 && mz(row).isStoredAs(mz(row - 1))) {
                rising[row] = rising[row - 1];
                continue;
            }
            double[] axis =
                    Checks.allFinite("the m/z array of spectrum " + (row + 1) + " in " + name, mz(row).values());
            commonAxis &= Arrays.equals(axis, first);
            singlePrecision &= axis.length == 0 || mz(row).type() == NumberType.FLOAT_32;
            longest = Math.max(longest, axis.length);
            rising[row] = true;
            for (int i = 0; i < axis.length; i++) {
                rising[row] &= i == 0 || axis[i - 1] <= axis[i];
                leastMz = Math.min(leastMz, axis[i]);
                greatestMz = Math.max(greatestMz, axis[i]);
            }
        }
        if (longest == 0) {
            throw new InvalidInputException("All spectra of " + name + " are empty.");
        }
    }

    public boolean hasCommonAxis() {
        return commonAxis;
    }

    public int longest() {
        return longest;
    }

    public double leastMz() {
        return leastMz;
    }

    public double greatestMz() {
        return greatestMz;
    }

    public double[] totals() {
        double[] totals = new double[rising.length];
        for (int row = 0; row < totals.length; row++) {
            Chunks.stopIfInterrupted();
            double sum = Dots.sum(intensities(row).values());
            totals[row] = Checks.finite("The sum of spectrum " + (row + 1) + " in " + name, sum);
        }
        return totals;
    }

    public Spectra onCommonAxis() {
        if (!commonAxis) {
            throw new InvalidInputException(
                    "The spectra of " + name + " have different m/z values. Give a bin width to put them on one axis.");
        }
        return Spectra.of(
                rising.length,
                mz(0).values(),
                (row, from, to, into) -> intensities(row).read(from, to, into));
    }

    public Spectra binned(double width) {
        return binned(width, false, firstBin(width, false), lastBin(width, false));
    }

    public double firstBin(double width, boolean centred) {
        return bin(leastMz, width, centred);
    }

    public double lastBin(double width, boolean centred) {
        return bin(greatestMz, width, centred);
    }

    /** The bins from first to last, which cover all values. The multiples of the width are their centres, or else their edges. */
    public Spectra binned(double width, boolean centred, double first, double last) {
        double count = last - first + 1;
        if (!(count <= MOST_BINS)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "A bin width of %s cuts m/z %s to %s into more than %,d channels.",
                    width,
                    leastMz,
                    greatestMz,
                    MOST_BINS));
        }
        double[] axis = Vectors.of((int) count, k -> (first + k + (centred ? 0 : 0.5)) * width);
        return Spectra.of(rising.length, axis, (row, from, to, into) -> {
            Arrays.fill(into, 0, to - from, 0);
            StoredArray mz = mz(row);
            for (int i = rising[row] ? firstWhere(mz, value -> bin(value, width, centred) >= first + from) : 0;
                    i < mz.length();
                    i++) {
                int channel = (int) (bin(mz.get(i), width, centred) - first);
                if (channel >= from && channel < to) {
                    into[channel - from] += intensities(row).get(i);
                } else if (rising[row]) {
                    break;
                }
            }
        });
    }

    /**
     * The same bins for a sampled curve. Each value is spread evenly up to half way to its neighbours, so that a bin's sum does
     * not depend on how many samples happen to fall into it. The total stays.
     */
    public Spectra integrated(double width, boolean centred, double first, double last) {
        Spectra summed = binned(width, centred, first, last);
        double origin = first - (centred ? 0.5 : 0);
        int bins = summed.channels();
        return Spectra.of(rising.length, summed.mz(), (row, from, to, into) -> {
            StoredArray mz = mz(row);
            if (!rising[row] || mz.length() < 2) {
                summed.read(row, from, to, into);
                return;
            }
            Arrays.fill(into, 0, to - from, 0);
            int start = Math.max(0, firstWhere(mz, value -> value / width - origin >= from) - 1);
            int end = Math.min(mz.length(), firstWhere(mz, value -> value / width - origin >= to) + 1);
            for (int i = start; i < end; i++) {
                double at = mz.get(i);
                double before = i > 0 ? at - mz.get(i - 1) : mz.get(1) - at;
                double after = i + 1 < mz.length() ? mz.get(i + 1) - at : before;
                // A gap of over twice the other is one where zeros were left out.
                double low = Math.max(0, (at - (before > 2 * after ? after : before) / 2) / width - origin);
                double high = Math.min(bins, (at + (after > 2 * before ? before : after) / 2) / width - origin);
                int lowest = Math.min(bins - 1, (int) low);
                for (int bin = Math.max(from, lowest); bin < to && (bin < high || bin == lowest); bin++) {
                    double share = high > low ? (Math.min(high, bin + 1) - Math.max(low, bin)) / (high - low) : 1;
                    into[bin - from] += share * intensities(row).get(i);
                }
            }
        });
    }

    /**
     * The nudge puts 100.3 into the bin that starts there, although 100.3 / 0.1 rounds to just below 1003. In 32 bits,
     * 100.1 is itself stored as a little less, and is known by the edge rounding to the same.
     */
    private double bin(double mz, double width) {
        double bin = Math.floor(mz / width * (1 + 0x1p-50));
        return singlePrecision && (float) ((bin + 1) * width) == mz && (float) (bin * width) != mz ? bin + 1 : bin;
    }

    private double bin(double mz, double width, boolean centred) {
        return centred ? Math.floor(mz / width + 0.5) : bin(mz, width);
    }

    /** Channel j sums the intensities from {@code lower[j]} up to {@code upper[j]}. These windows rise and do not overlap. */
    public Spectra summed(double[] axis, double[] lower, double[] upper) {
        return Spectra.of(rising.length, axis, (row, from, to, into) -> {
            Arrays.fill(into, 0, to - from, 0);
            if (from == to) {
                return;
            }
            int start = rising[row] ? firstWhere(mz(row), value -> value >= lower[from]) : 0;
            int end = rising[row] ? firstWhere(mz(row), value -> value >= upper[to - 1]) : mz(row).length();
            double[] mz = mz(row).values(start, end);
            double[] intensities = intensities(row).values(start, end);
            int channel = from;
            for (int i = 0; i < mz.length; i++) {
                if (!rising[row]) {
                    int found = Arrays.binarySearch(upper, from, to, mz[i]);
                    channel = found < 0 ? -found - 1 : found;
                }
                while (channel < to && mz[i] >= upper[channel]) {
                    channel++;
                }
                if (channel < to && mz[i] >= lower[channel]) {
                    into[channel - from] += intensities[i];
                }
            }
        });
    }

    /** The m/z values at which a spectrum is not 0, in rising order. */
    public double[] peaksOf(int row) {
        double[] mz = mz(row).values();
        double[] intensities = intensities(row).values();
        int count = 0;
        for (int i = 0; i < mz.length; i++) {
            if (intensities[i] != 0) {
                mz[count++] = mz[i];
            }
        }
        if (!rising[row]) {
            Arrays.sort(mz, 0, count);
        }
        return count == mz.length ? mz : Arrays.copyOf(mz, count);
    }

    private static int firstWhere(StoredArray mz, DoublePredicate reached) {
        return Bisection.first(0, mz.length(), i -> reached.test(mz.get(i)));
    }

    private StoredArray mz(int row) {
        return arrays.get(2 * row);
    }

    private StoredArray intensities(int row) {
        return arrays.get(2 * row + 1);
    }
}
