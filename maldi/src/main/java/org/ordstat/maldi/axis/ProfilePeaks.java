package org.ordstat.maldi.axis;

import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RunningMedian;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;

/** Finds the peaks of a mean profile spectrum. */
public final class ProfilePeaks {
    private static final int FLOOR_WINDOW = 301;

    /** Turns a median absolute deviation into the standard deviation of normal noise. */
    private static final double NORMAL_MAD = 1.4826;

    private static final int SHORTEST_CLEAN = 5;

    /** So few channels between zeros are peaks, and no noise. */
    private static final int FEWEST_NOISY = 20;

    private ProfilePeaks() {}

    /** The maxima that stand {@code snr} times the noise above the running median, and above the valleys beside them. */
    public static Spans of(double[] mz, double[] mean, double snr) {
        if (IntStream.range(1, mz.length).anyMatch(i -> mz[i] < mz[i - 1])) {
            throw new InvalidInputException("To pick peaks, the m/z values must rise.");
        }
        double[] floor = RunningMedian.of(mean, FLOOR_WINDOW);
        double[] height = Vectors.of(mz.length, i -> mean[i] - floor[i]);
        double noise = noise(mean, height);
        int[] tops = Indices.where(maxima(mean, snr * noise), i -> height[i] > snr * noise);
        if (tops.length == 0) {
            throw new InvalidInputException(
                    "No peak of the mean spectrum stands " + snr + " times the noise above it. Lower that ratio.");
        }
        int[] starts = new int[tops.length];
        int[] ends = new int[tops.length];
        double[] centres = new double[tops.length];
        for (int k = 0; k < tops.length; k++) {
            int left = k == 0 ? 0 : valley(mean, tops[k - 1], tops[k]);
            int right = k == tops.length - 1 ? mz.length : valley(mean, tops[k], tops[k + 1]);
            starts[k] = tops[k];
            while (starts[k] > left && height[starts[k] - 1] > noise) {
                starts[k]--;
            }
            ends[k] = tops[k] + 1;
            while (ends[k] < right && height[ends[k]] > noise) {
                ends[k]++;
            }
            centres[k] = centreOfUpperHalf(mz, height, starts[k], ends[k], height[tops[k]] / 2);
        }
        return new Spans(centres, starts, ends);
    }

    /** From the channels that are not 0: software that clips at 0 leaves no noise to measure in the others. */
    private static double noise(double[] mean, double[] height) {
        int[] live = Indices.where(mean.length, i -> mean[i] != 0);
        if (2 * live.length > mean.length) {
            return spread(height, live);
        }
        int[] rough = outsideCleanPeaks(mean);
        if (rough.length < FEWEST_NOISY) {
            return 0;
        }
        // If those too are peaks, their spread is their height. But peaks are smooth, as noise is not.
        double[] bends = Vectors.at(
                rough, i -> Math.abs(mean[Math.max(0, i - 1)] - 2 * mean[i] + mean[Math.min(mean.length - 1, i + 1)]));
        return Math.min(spread(height, rough), Vectors.median(bends));
    }

    private static double spread(double[] height, int[] channels) {
        return NORMAL_MAD * Vectors.median(Vectors.at(channels, i -> Math.abs(height[i])));
    }

    /** The channels that are not 0, but for the runs that rise once and fall once, and are too long to do so by chance. */
    private static int[] outsideCleanPeaks(double[] mean) {
        IntStream.Builder rough = IntStream.builder();
        int from = 0;
        while (from < mean.length) {
            int to = from;
            int valleys = 0;
            for (; to < mean.length && mean[to] != 0; to++) {
                valleys += to >= from + 2 && mean[to - 1] < mean[to - 2] && mean[to - 1] < mean[to] ? 1 : 0;
            }
            if (valleys > 0 || to - from < SHORTEST_CLEAN) {
                IntStream.range(from, to).forEach(rough);
            }
            from = to + 1;
        }
        return rough.build().toArray();
    }

    /** The maxima with a rise and a fall of more than {@code drop}. */
    private static int[] maxima(double[] values, double drop) {
        IntStream.Builder found = IntStream.builder();
        boolean rising = false;
        int extreme = 0;
        for (int i = 1; i < values.length; i++) {
            double onward = rising ? values[i] - values[extreme] : values[extreme] - values[i];
            if (onward > 0) {
                extreme = i;
            } else if (-onward > drop) {
                if (rising) {
                    found.add(extreme);
                }
                rising = !rising;
                extreme = i;
            }
        }
        return found.build().toArray();
    }

    private static int valley(double[] values, int from, int to) {
        return IntStream.range(from + 1, to).reduce(to, (best, i) -> values[i] < values[best] ? i : best);
    }

    private static double centreOfUpperHalf(double[] mz, double[] height, int from, int to, double half) {
        double moment = 0;
        double mass = 0;
        for (int i = from; i < to; i++) {
            double weight = Math.max(0, height[i] - half);
            moment += weight * mz[i];
            mass += weight;
        }
        return moment / mass;
    }
}
