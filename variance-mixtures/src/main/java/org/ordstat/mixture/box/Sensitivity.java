package org.ordstat.mixture.box;

import java.util.List;
import java.util.function.IntPredicate;
import org.ordstat.mixture.laws.InverseScaleTable;
import org.ordstat.mixture.laws.LogQuantile;
import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.points.Points;
import org.ordstat.mixture.points.Sobol;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** The Sobol' indices of the plain integrand, by Jansen's estimates from two sets of points that swap one variable at a time. */
public final class Sensitivity {
    private final Integrand integrand;
    private final int variables;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Shares(double[] firstOrder, double[] total, double variance) {}

    /** The limits are those of {@link BoxIntegrator#integrate}. */
    public Sensitivity(ScaleMatrix scale, MixingLaw law, double[] lower, double[] upper, boolean reorder) {
        int[] coordinates = Indices.where(
                lower.length, j -> scale.deviation(j) > 0 && (Double.isFinite(lower[j]) || Double.isFinite(upper[j])));
        if (coordinates.length == 0) {
            throw new InvalidInputException("The box has no finite limit, so there is no integrand.");
        }
        LogQuantile quantile = new LogQuantile(law);
        Chain chain = new Chain(
                new Box(scale, coordinates, lower, upper), InverseScaleTable.inverseScale(quantile.at(0)), reorder);
        integrand = new ChainIntegrand(
                chain,
                ChainIntegrand.Mixing.of(quantile, Proposal.UNTILTED),
                ChainIntegrand.Mode.PLAIN,
                new double[chain.length()]);
        variables = chain.length();
    }

    public Shares estimate(int points, Execution execution) {
        Points both = new Sobol(2 * variables, false).shifted(execution.seed());
        int tiles = (points - 1) / Points.TILE + 1;
        double[] first = values(both, tiles, j -> false);
        double[] second = values(both, tiles, j -> true);
        double variance = halfMeanSquare(first, second);
        if (!(variance > 0)) {
            throw new InvalidInputException("The integrand is constant, so no variable explains anything.");
        }
        List<double[]> indices = Chunks.on(execution).map("Sobol' indices", variables, variable -> {
            double[] mixed = values(both, tiles, j -> j == variable);
            return new double[] {1 - halfMeanSquare(second, mixed) / variance, halfMeanSquare(first, mixed) / variance};
        });
        return new Shares(Vectors.ofEach(indices, pair -> pair[0]), Vectors.ofEach(indices, pair -> pair[1]), variance);
    }

    private double[] values(Points both, int tiles, IntPredicate isFromSecond) {
        Points points = (tile, j, out) -> both.fill(tile, isFromSecond.test(j) ? variables + j : j, out);
        double[] all = new double[tiles * Points.TILE];
        double[] values = new double[Points.TILE];
        for (int tile = 0; tile < tiles; tile++) {
            Chunks.stopIfInterrupted();
            double unit = Math.exp(integrand.evaluate(points, tile, values));
            for (int i = 0; i < values.length; i++) {
                all[tile * Points.TILE + i] = unit * values[i];
            }
        }
        return all;
    }

    private static double halfMeanSquare(double[] a, double[] b) {
        return Vectors.sum(a.length, i -> (a[i] - b[i]) * (a[i] - b[i])) / (2.0 * a.length);
    }
}
