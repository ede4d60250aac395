package org.ordstat.maldi.axis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;

/** The axis that a {@link Survey} lays under its files. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public sealed interface Channels extends Serializable {
    /** The view of a surveyed file on this axis. */
    Spectra of(PeakLists lists);

    /** Where the peaks of these rows lie in their channels. Those of several files add up. Empty where a channel's m/z is fixed. */
    default double[] offsets(PeakLists lists, int[] rows) {
        return new double[0];
    }

    /** The final m/z of these channels, given the offsets of all files. */
    default double[] settled(double[] mz, double[] offsets) {
        return mz;
    }

    /** For a file whose m/z values are too large by this factor. Only aligned peaks follow a drift. */
    default Channels drifted(double factor) {
        return this;
    }

    default List<Caveat> caveats() {
        return List.of();
    }

    /** The values that every file must have. */
    record Stored(double[] mz) implements Channels {
        @Override
        public Spectra of(PeakLists lists) {
            Spectra spectra = lists.onCommonAxis();
            if (!Arrays.equals(mz, spectra.mz())) {
                throw new InvalidInputException(
                        "Its m/z values are not those of the first section. Give a tolerance in ppm for peak lists, or a bin width for profile spectra.");
            }
            return spectra;
        }
    }

    /** Profile spectra, interpolated linearly at these m/z values, which every file covers. */
    record Interpolated(double[] mz) implements Channels {
        @Override
        public Spectra of(PeakLists lists) {
            return of(lists.onCommonAxis());
        }

        Spectra of(Spectra stored) {
            double[] own = stored.mz();
            int[] left = new int[mz.length];
            double[] weights = new double[mz.length];
            int i = 0;
            for (int j = 0; j < mz.length; j++) {
                while (i + 2 < own.length && own[i + 1] <= mz[j]) {
                    i++;
                }
                left[j] = i;
                weights[j] = (mz[j] - own[i]) / (own[i + 1] - own[i]);
            }
            return Spectra.of(stored.count(), mz, (row, from, to, into) -> {
                if (from == to) {
                    return;
                }
                double[] part = new double[left[to - 1] + 2 - left[from]];
                stored.read(row, left[from], left[to - 1] + 2, part);
                for (int j = from; j < to; j++) {
                    int at = left[j] - left[from];
                    into[j - from] = (1 - weights[j]) * part[at] + weights[j] * part[at + 1];
                }
            });
        }

        @Override
        public List<Caveat> caveats() {
            return List.of(Caveat.note(
                    CaveatKind.TRANSFORMED,
                    String.format(
                            Locale.ROOT,
                            "The sections have different m/z values. They were taken for profile spectra, and interpolated at those of the first, in the range that all cover: %.4f to %.4f.",
                            mz[0],
                            mz[mz.length - 1])));
        }
    }

    /** The bins from first to last. Profiles are integrated over a bin, and peaks summed. */
    record Bins(double width, boolean centred, boolean profile, double first, double last) implements Channels {
        @Override
        public Spectra of(PeakLists lists) {
            return profile ? lists.integrated(width, centred, first, last) : lists.binned(width, centred, first, last);
        }
    }

    /**
     * Channel j sums the peaks from {@code lower[j]} up to {@code upper[j]}. Its centre comes from the files in which it is
     * frequent, since a survey drops the other peaks to stay small. The offsets move it to the mean of all its peaks.
     */
    record Windows(double[] centres, double[] lower, double[] upper, double drift) implements Channels {
        @Override
        public Spectra of(PeakLists lists) {
            return lists.summed(centres, Vectors.map(lower, mz -> mz * drift), Vectors.map(upper, mz -> mz * drift));
        }

        @Override
        public Channels drifted(double factor) {
            return new Windows(centres, lower, upper, factor);
        }

        /** For each channel in turn, the number of its peaks and the sum of their distances from the centre. */
        @Override
        public double[] offsets(PeakLists lists, int[] rows) {
            double[] offsets = new double[2 * centres.length];
            for (int row : rows) {
                Chunks.stopIfInterrupted();
                int channel = 0;
                for (double stored : lists.peaksOf(row)) {
                    double value = stored / drift;
                    while (channel < centres.length && value >= upper[channel]) {
                        channel++;
                    }
                    if (channel < centres.length && value >= lower[channel]) {
                        offsets[2 * channel]++;
                        offsets[2 * channel + 1] += value - centres[channel];
                    }
                }
            }
            return offsets;
        }

        @Override
        public double[] settled(double[] mz, double[] offsets) {
            return Vectors.map(mz, centre -> {
                int channel = Arrays.binarySearch(centres, centre);
                return centre + offsets[2 * channel + 1] / Math.max(1, offsets[2 * channel]);
            });
        }
    }
}
