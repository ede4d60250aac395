package org.ordstat.maldi.statistic;

import java.util.OptionalDouble;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.numerics.Normal;

/** Chatterjee's ξ = 1 − nJ/(2n₀n₁), where J is the number of class changes, averaged over all orders of the ties. */
public final class Xi implements Subsampleable {
    /** A residual sum of squares this small, relatively, is rounding error. */
    private static final double VANISHING = 1e-13;

    /** The terms fall ever faster, so after one this small the rest cannot change a sum. */
    private static final double NEGLIGIBLE = 1e-22;

    @Override
    public String title() {
        return "Chatterjee's ξ";
    }

    @Override
    public int leastSpectra() {
        return 3;
    }

    @Override
    public double value(Blocks blocks) {
        if (blocks.count() == 1) {
            return 0;
        }
        return 1 - blocks.spectra() * changes(blocks) / (2.0 * blocks.negatives() * blocks.positives());
    }

    private static double changes(Blocks blocks) {
        if (blocks.count() == blocks.spectra()) {
            int changes = 0;
            for (int block = 1; block < blocks.count(); block++) {
                changes += blocks.positivesIn(block) ^ blocks.positivesIn(block - 1);
            }
            return changes;
        }
        double changes = 0;
        double previous = 0;
        for (int block = 0; block < blocks.count(); block++) {
            double share = (double) blocks.positivesIn(block) / blocks.size(block);
            changes += 2 * share * (blocks.size(block) - blocks.positivesIn(block))
                    + (block == 0 ? 0 : share * (1 - previous) + previous * (1 - share));
            previous = share;
        }
        return changes;
    }

    @Override
    public OptionalDouble asymptoticPValue(Blocks blocks, double value) {
        double variance = varianceOfChanges(blocks);
        double shortfall = value * 2 * blocks.negatives() * blocks.positives() / blocks.spectra();
        return OptionalDouble.of(variance > 0 ? Normal.cdf(-shortfall / Math.sqrt(variance)) : 1);
    }

    /**
     * J is Σ wᵢⱼ [xᵢ ≠ xⱼ], with w = 2/t in a block and 1/(tt′) between neighbours. Splitting w into its mean, row effects
     * and a residual gives two uncorrelated parts, and spares the cancellation of E J² − (E J)².
     */
    private static double varianceOfChanges(Blocks blocks) {
        double n = blocks.spectra();
        double n0 = blocks.negatives();
        double n1 = blocks.positives();
        double squares = n - 1;
        if (blocks.count() < n) {
            squares = 0;
            double previous = 0;
            for (int block = 0; block < blocks.count(); block++) {
                double reciprocal = 1.0 / blocks.size(block);
                squares += 2 * (1 - reciprocal) + reciprocal * previous;
                previous = reciprocal;
            }
        }
        // A row of w sums to 2, less 1/t in the first block and in the last.
        double rowSpread = 1.0 / blocks.size(0) + 1.0 / blocks.size(blocks.count() - 1) - 4 / n;
        double residual = squares - 2 * (n - 1) / n - rowSpread / (n - 2);
        double linear = Math.pow((n0 - n1) / (n - 2), 2) * Math.max(0, rowSpread) * n0 * n1 / (n * (n - 1));
        if (n < 4 || residual < VANISHING * squares) {
            return linear;
        }
        return linear + residual * 4 * n0 * (n0 - 1) * n1 * (n1 - 1) / (n * (n - 1) * (n - 2) * (n - 3));
    }

    /** The chance of so few changes: the law of runs, von Schroeder's Corollary 3, summed outwards from its mode. */
    public static double exactPValueWithoutTies(Blocks blocks) {
        double n0 = blocks.negatives();
        double n1 = blocks.positives();
        double observed = changes(blocks);
        int mode = (int) Math.max(1, n0 * n1 / (n0 + n1));
        double tail = 0;
        double all = 0;
        for (int step = -1; step <= 1; step += 2) {
            // In proportion to C(n₀ − 1, k − 1) C(n₁ − 1, k − 1), the ways to cut both classes into k runs.
            double ways = 1;
            for (double k = mode; k >= 1 && ways >= Double.MIN_NORMAL; k += step) {
                if (step > 0 || k < mode) {
                    double odd = 2 * ways;
                    double even = ways * (n0 + n1 - 2 * k) / k;
                    all += odd + even;
                    tail += (2 * k - 1 <= observed ? odd : 0) + (2 * k <= observed ? even : 0);
                    if (odd + even < NEGLIGIBLE * (step > 0 ? all : tail)) {
                        break;
                    }
                }
                ways *= step > 0 ? (n0 - k) * (n1 - k) / (k * k) : (k - 1) * (k - 1) / ((n0 - k + 1) * (n1 - k + 1));
            }
        }
        return tail / all;
    }

    @Override
    public double neutral() {
        return 0;
    }

    @Override
    public ChannelStatistic overAllSubsamples(int size, int negatives, int positives) {
        return new XiOverAllSubsamples(size);
    }

    @Override
    public String toString() {
        return title();
    }
}
