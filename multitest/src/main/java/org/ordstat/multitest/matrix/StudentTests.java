package org.ordstat.multitest.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;

/**
 * Student's t for every feature. It leaves the columns standardised, so that a feature's correlation r with any
 * labelling is a sum of its values, and t = r √(ν/(1 − r²)).
 */
public final class StudentTests extends RowTests {
    /** Residuals this small against the feature's range are the rounding of the data's digits. */
    private static final double NO_RESIDUAL = 1e-12;

    /** In standard deviations of a null r. */
    private static final double REACH = 6;

    private final Labellings labellings;
    private final double[] differences;
    private final double[] statistics;
    private final int freedom;
    private final double correlation;
    private final List<Caveat> caveats;
    /** One for each sample or pair. */
    private final double[][] columns;

    private final int features;
    private final TDistribution law;

    /** Takes over the columns: those of the first group, and then those of the second. */
    public StudentTests(double[][] samples, Labellings labellings, Chunks chunks) {
        this.labellings = labellings;
        features = samples[0].length;
        int first = labellings.first();
        columns = labellings.isPaired() ? withinPairs(samples) : aboutTheFirst(samples);
        int n = columns.length;
        freedom = n - (labellings.isPaired() ? 1 : 2);
        law = TDistribution.of(freedom);
        double[] ranges = scaleToRanges();
        double[] firstMeans = means(0, first);
        double[] secondMeans = first == n ? new double[features] : means(first, n);
        IntFunction<double[]> groupMeans = sample -> sample < first ? firstMeans : secondMeans;
        double[] within = squaresAbout(groupMeans);
        double weight = first == n ? n : (double) first * (n - first) / n;
        differences = new double[features];
        statistics = new double[features];
        for (int i = 0; i < features; i++) {
            within[i] = within[i] < NO_RESIDUAL * NO_RESIDUAL ? 0 : within[i];
            double difference = firstMeans[i] - secondMeans[i];
            differences[i] = difference * ranges[i];
            statistics[i] = difference == 0 ? 0 : difference * Math.sqrt(weight * freedom / within[i]);
        }
        ResidualProducts products = new ResidualProducts(columns, groupMeans, inverseRoots(within), chunks);
        correlation = products.correlation(freedom);
        caveats = products.caveats(first);
        standardise(first == n ? secondMeans : means(0, n), weight);
    }

    private static double[][] withinPairs(double[][] samples) {
        int pairs = samples.length / 2;
        for (int pair = 0; pair < pairs; pair++) {
            Vectors.addTo(samples[pair], -1, samples[pairs + pair]);
        }
        return Arrays.copyOf(samples, pairs);
    }

    /** A constant feature becomes exactly 0, and a large common level costs no digits. */
    private static double[][] aboutTheFirst(double[][] samples) {
        for (int sample = samples.length - 1; sample >= 0; sample--) {
            Vectors.addTo(samples[sample], -1, samples[0]);
        }
        return samples;
    }

    /** So that no square overflows or underflows. */
    private double[] scaleToRanges() {
        double[] ranges = Vectors.filled(features, Double.MIN_NORMAL);
        for (double[] column : columns) {
            for (int i = 0; i < features; i++) {
                ranges[i] = Math.max(ranges[i], Math.abs(column[i]));
            }
        }
        Checks.allFinite("the features' ranges", ranges);
        for (double[] column : columns) {
            for (int i = 0; i < features; i++) {
                column[i] /= ranges[i];
            }
        }
        return ranges;
    }

    private double[] means(int from, int to) {
        double[] sums = new double[features];
        for (int sample = from; sample < to; sample++) {
            double[] column = columns[sample];
            for (int i = 0; i < features; i++) {
                sums[i] += column[i];
            }
        }
        Arrays.setAll(sums, i -> sums[i] / (to - from));
        return sums;
    }

    private double[] squaresAbout(IntFunction<double[]> centres) {
        double[] sums = new double[features];
        for (int sample = 0; sample < columns.length; sample++) {
            double[] column = columns[sample];
            double[] centre = centres.apply(sample);
            for (int i = 0; i < features; i++) {
                sums[i] += (column[i] - centre[i]) * (column[i] - centre[i]);
            }
        }
        return sums;
    }

    static double[] inverseRoots(double[] squares) {
        return Vectors.map(squares, square -> square == 0 ? 0 : 1 / Math.sqrt(square));
    }

    private void standardise(double[] centre, double weight) {
        double[] scales = inverseRoots(squaresAbout(sample -> centre));
        // Flipping a pair moves the sum by twice its value.
        double factor = (labellings.isPaired() ? 2 : 1) / Math.sqrt(weight);
        for (double[] column : columns) {
            for (int i = 0; i < features; i++) {
                column[i] = (column[i] - centre[i]) * scales[i] * factor;
            }
        }
    }

    @Override
    public double[][] effects() {
        return new double[][] {differences};
    }

    @Override
    public double[] statistics() {
        return statistics;
    }

    @Override
    public double correlation() {
        return correlation;
    }

    @Override
    public List<Caveat> caveats() {
        return caveats;
    }

    @Override
    public Relabellings relabellings() {
        return labellings;
    }

    @Override
    double reach() {
        return REACH / Math.sqrt(freedom);
    }

    @Override
    Tiles tiles(int[] order) {
        return new Tiles(columns, order, labellings.isPaired());
    }

    @Override
    Labelling labelling(int index) {
        int[] picked = labellings.columns(index);
        return (tiles, tile, sums) -> tiles.correlate(tile, picked, sums);
    }

    /** Whether some labelling leaves a varying feature no residuals. Its infinite t would then outdo every true effect. */
    public static boolean canBeInfinite(double[][] samples, Labellings labellings) {
        int first = labellings.first();
        return Indices.any(samples[0].length, i -> {
            if (labellings.isPaired()) {
                double size = Math.abs(samples[0][i] - samples[first][i]);
                return size > 0
                        && IntStream.range(1, first)
                                .allMatch(pair -> Math.abs(samples[pair][i] - samples[first + pair][i]) == size);
            }
            double other = Double.NaN;
            int alike = 0;
            for (double[] sample : samples) {
                if (sample[i] == samples[0][i]) {
                    alike++;
                } else if (Double.isNaN(other) || sample[i] == other) {
                    other = sample[i];
                } else {
                    return false;
                }
            }
            return alike == first || alike == samples.length - first;
        });
    }

    @Override
    public double[] pValues() {
        return Vectors.map(statistics, this::pValue);
    }

    private double pValue(double t) {
        return Double.isInfinite(t) ? 0 : Math.min(1, 2 * law.survivalProbability(Math.abs(t)));
    }

    @Override
    double pValueOfStrength(double r) {
        return r >= 1 ? 0 : pValue(r * Math.sqrt(freedom / ((1 - r) * (1 + r))));
    }

    /** Each feature's |r| with the true labelling. */
    @Override
    double[] strengths() {
        return Vectors.map(statistics, t -> 1 / Math.sqrt(1 + freedom / (t * t)));
    }
}
