package org.ordstat.timeseries.statistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.volatility.Weight;

/**
 * The thesis's (4.6): the range over the blocks of the mean of I(x − x′) over their pairs.
 *
 * <p>The matrix of I(x − x′) is positive semidefinite and of low rank. With its pivoted Cholesky factor, a block's mean is
 * the squared length of the mean of its rows, which takes time linear in n.
 */
public final class CharacteristicRange implements Permutable {
    private static final double RESIDUAL = 1e-13;
    private static final int MOST_ENTRIES = 20_000_000;
    private static final int GREATEST_RANK = 1000;

    private final int[] ends;
    private final double[][] rows;
    /** Lets the rule on ties, which is relative, absorb rounding where the range is 0. */
    private final double offset;

    public CharacteristicRange(double[] values, int[] ends, Weight weight) {
        if (!(weight.transform(0) > 0)) {
            throw new InvalidInputException(
                    "The cf statistic needs an integrable weight. Use the fourier statistic for this one.");
        }
        this.ends = ends;
        offset = 1e-2 * weight.transform(0);
        double size =
                Math.max(Double.MIN_NORMAL, Math.sqrt(StandardFeatures.VOLATILITY.estimate(values, 0, values.length)));
        List<double[]> columns = factor(Vectors.map(values, value -> value / size), weight);
        rows = Vectors.rows(values.length, row -> Vectors.ofEach(columns, column -> column[row]));
    }

    private static List<double[]> factor(double[] points, Weight weight) {
        int n = points.length;
        double[] residual = Vectors.filled(n, weight.transform(0));
        List<double[]> columns = new ArrayList<>();
        for (int pivot = 0; residual[pivot] > RESIDUAL * weight.transform(0); ) {
            Chunks.stopIfInterrupted();
            if (columns.size() >= Math.min(GREATEST_RANK, MOST_ENTRIES / n)) {
                throw new InvalidInputException(
                        "The cf statistic on these " + n
                                + " values is past its limit of memory. Use the fourier statistic, which is also more powerful.");
            }
            double centre = points[pivot];
            double[] column = Vectors.map(points, point -> weight.transform(point - centre));
            for (double[] earlier : columns) {
                double share = earlier[pivot];
                for (int i = 0; i < n; i++) {
                    column[i] -= share * earlier[i];
                }
            }
            double root = Math.sqrt(residual[pivot]);
            for (int i = 0; i < n; i++) {
                column[i] /= root;
                residual[i] -= column[i] * column[i];
            }
            residual[pivot] = 0;
            columns.add(column);
            for (int i = 0; i < n; i++) {
                pivot = residual[i] > residual[pivot] ? i : pivot;
            }
        }
        return columns;
    }

    @Override
    public double observed() {
        return of(Indices.below(rows.length));
    }

    @Override
    public double reported() {
        return observed() - offset;
    }

    @Override
    public ToDoubleFunction<UniformRandomProvider> workSpace() {
        int[] order = Indices.below(rows.length);
        return random -> {
            Shuffles.front(order, ends[ends.length - 2], random);
            return of(order);
        };
    }

    private double of(int[] order) {
        double[] means = new double[ends.length];
        double[] sum = new double[rows[0].length];
        for (int block = 0; block < ends.length; block++) {
            Arrays.fill(sum, 0);
            int from = Series.start(ends, block);
            for (int i = from; i < ends[block]; i++) {
                double[] row = rows[order[i]];
                for (int k = 0; k < sum.length; k++) {
                    sum[k] += row[k];
                }
            }
            for (double coordinate : sum) {
                means[block] += coordinate * coordinate;
            }
            means[block] /= Math.pow(ends[block] - from, 2);
        }
        return offset + BlockStatistic.range(means);
    }
}
