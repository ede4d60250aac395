package org.ordstat.maldi.axis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;

/** By how many ppm the m/z values of some sections are off, measured at the frequent peaks that they share. */
public final class Drift {
    static final int MOST_LANDMARKS = 2_000;

    /** Peaks this close may be one, in ppm. It is far more than an instrument drifts, and less than most peaks lie apart. */
    private static final double LEAST_REACH = 100;

    private static final int FEWEST_SHARED = 3;

    /** Alignment joins peaks up to an eighth past its tolerance. */
    private static final double JOINED = 1.125;

    private Drift() {}

    private record Landmark(double mz, int section) {}

    /**
     * Each section's median offset from the peaks that a quarter of the sections have, and at least two. It is 0 for one that shares too few.
     *
     * @param expected the tolerance, or the greatest shift, in ppm
     */
    public static double[] of(List<double[]> landmarks, double expected) {
        double reach = Math.max(LEAST_REACH, 4 * expected) * 1e-6;
        List<Landmark> all = IntStream.range(0, landmarks.size())
                .boxed()
                .flatMap(section -> Arrays.stream(landmarks.get(section)).mapToObj(mz -> new Landmark(mz, section)))
                .sorted(Comparator.comparingDouble(Landmark::mz))
                .toList();
        List<DoubleStream.Builder> offsets =
                Stream.generate(DoubleStream::builder).limit(landmarks.size()).toList();
        int to = 0;
        while (to < all.size()) {
            int from = to++;
            while (to < all.size() && all.get(to).mz() <= all.get(from).mz() * (1 + reach)) {
                to++;
            }
            List<Landmark> peak = all.subList(from, to);
            boolean isOnePeak =
                    peak.stream().mapToInt(Landmark::section).distinct().count() == peak.size();
            if (isOnePeak && peak.size() >= Math.max(2, landmarks.size() / 4)) {
                double centre = Vectors.median(Vectors.ofEach(peak, Landmark::mz));
                peak.forEach(own -> offsets.get(own.section()).add((own.mz() / centre - 1) * 1e6));
            }
        }
        return offsets.stream()
                .map(own -> own.build().toArray())
                .mapToDouble(own -> own.length < FEWEST_SHARED ? 0 : Vectors.median(own))
                .toArray();
    }

    /** The part of an offset that a recalibration of up to {@code most} ppm takes out. */
    public static double removed(double offset, double most) {
        return Math.max(-most, Math.min(most, offset)) + 0.0;
    }

    /** A doubt if the offsets lie too far apart for an alignment with this tolerance. It lacks its advice. */
    public static Optional<String> split(double[] offsets, List<String> names, double tolerance) {
        int[] order = RowOrder.of(offsets);
        int lowest = order[0];
        int highest = order[order.length - 1];
        double spread = offsets[highest] - offsets[lowest];
        return spread <= JOINED * tolerance
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "The peaks of %s lie %.1f ppm above those of %s, which is past the tolerance. One peak may then be two channels, and both may look like markers.",
                        names.get(highest),
                        spread,
                        names.get(lowest)));
    }
}
