package org.ordstat.stress.reverse;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.Rows;

/**
 * Cosine transforms of a series: Λⱼ = √(2/n) Σ zₜ cos(πj(t − ½)/n). Each of the first few has about the long-run
 * variance, n times that of the mean (Lazarus, Lewis, Stock and Watson).
 */
final class Cosines {
    /** The degrees of freedom of the long-run variance. */
    static final int COUNT = 12;

    static final int LEAST_ROWS = 2 * COUNT + 1;

    /** The second look at the dependence takes one transform for so many rows, up to a limit. */
    private static final int ROWS_FOR_A_TRANSFORM = 15;

    private static final int MOST_TRANSFORMS = 100;

    /** The chance that one look finds dependence in independent rows. */
    private static final double FALSE_ALARM = 0.015;

    /** Below this ratio of the variances, a 95% interval still covers 91%. */
    private static final double HARMLESS = 1.3;

    private Cosines() {}

    static void requireRows(int n) {
        if (n < LEAST_ROWS) {
            throw new InvalidInputException(
                    "Allowing for serial dependence needs at least " + LEAST_ROWS + " rows, but there are " + n + ".");
        }
    }

    /** Λ₁ to Λ_count of centred columns, one array for each j. */
    static double[][] transforms(double[][] centred, int count) {
        int n = centred[0].length;
        double[] first = Vectors.of(n, t -> Math.cos(Math.PI * (t + 0.5) / n));
        double[] current = first.clone();
        double[] other = Vectors.filled(n, 1);
        double[][] transforms = new double[count][];
        for (int j = 0; j < count; j++) {
            transforms[j] = Vectors.times(Math.sqrt(2.0 / n), Rows.times(centred, current));
            // cos((j + 1)θ) = 2 cos θ cos(jθ) − cos((j − 1)θ)
            for (int t = 0; t < n; t++) {
                other[t] = 2 * first[t] * current[t] - other[t];
            }
            double[] next = other;
            other = current;
            current = next;
        }
        return transforms;
    }

    /** The long-run error over the plain one, in a coordinate where they clearly differ; else 1. Twelve transforms alone would
     * miss a doubled variance half of the time, so it also looks at more of them.
     */
    static double clearErrorRatio(double[][] points) {
        double[][] columns = Arrays.stream(Rows.centredColumns(points))
                .filter(column -> Vectors.norm(column) > 0)
                .toArray(double[][]::new);
        if (columns.length == 0) {
            return 1;
        }
        int most = Math.max(COUNT, Math.min(MOST_TRANSFORMS, points.length / ROWS_FOR_A_TRANSFORM));
        double[][] transforms = Rows.transposed(transforms(columns, most));
        for (int count : new int[] {COUNT, most}) {
            DoubleSummaryStatistics ratios = IntStream.range(0, columns.length)
                    .mapToDouble(j ->
                            Math.pow(Vectors.norm(Arrays.copyOf(transforms[j], count)) / Vectors.norm(columns[j]), 2)
                                    * (points.length - 1)
                                    / count)
                    .summaryStatistics();
            ChiSquaredDistribution law = ChiSquaredDistribution.of(count);
            double chance = FALSE_ALARM / columns.length;
            if (ratios.getMax() > HARMLESS && law.survivalProbability(count * ratios.getMax()) < chance) {
                return Math.sqrt(ratios.getMax());
            }
            if (ratios.getMin() < 1 / (HARMLESS * HARMLESS)
                    && law.cumulativeProbability(count * ratios.getMin()) < chance / 10) {
                return Math.sqrt(ratios.getMin());
            }
        }
        return 1;
    }
}
