package org.ordstat.multitest.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** The products of the samples' residuals, summed over the features, each of which has the length 1. They show how the features and the samples hang together. */
final class ResidualProducts {
    /** The features that are multiplied at a time. */
    private static final int TILE = 512;

    /** Fewer features say too little of a sample. */
    private static final int FEWEST_FEATURES = 50;

    /** Replicates are closer than this share of the mean squared distance between samples. */
    private static final double TWIN = 0.4;

    /** The chance of a false doubt on unequal spread. */
    private static final double SURPRISE = 0.002;

    /** A t whose variance is this much too large about doubles the number of p-values below 0.001. */
    private static final double HARMFUL = 1.15;

    /** The lower triangle. */
    private final double[][] products;

    private final double varying;

    /** Each residual is (value − mean) × scale. A feature without residuals has the scale 0. */
    ResidualProducts(double[][] columns, IntFunction<double[]> groupMeans, double[] scales, Chunks chunks) {
        int n = columns.length;
        products = new double[n][n];
        varying = (double) Vectors.count(scales, scale -> scale > 0);
        for (int from = 0; from < scales.length; from += TILE) {
            double[][] unit = new double[n][Math.min(TILE, scales.length - from)];
            for (int sample = 0; sample < n; sample++) {
                double[] centre = groupMeans.apply(sample);
                for (int i = from; i < from + unit[sample].length; i++) {
                    unit[sample][i - from] = (columns[sample][i] - centre[i]) * scales[i];
                }
            }
            chunks.forEach(n, sample -> {
                double[] dots = Dots.dots(unit[sample], unit, sample + 1);
                for (int other = 0; other <= sample; other++) {
                    products[sample][other] += dots[other];
                }
            });
        }
    }

    /** With unit rows U, the squared correlations of all pairs sum to ‖UUᵀ‖² = ‖UᵀU‖². Independent features have a mean of 1/ν. */
    double correlation(int freedom) {
        double squares = Vectors.sum(
                products.length,
                sample -> 2 * Dots.dot(products[sample], products[sample]) - Math.pow(products[sample][sample], 2));
        double meanSquare = (squares - varying) / (varying * (varying - 1));
        return freedom < 2 || varying < 2
                ? Double.NaN
                : Math.sqrt(Math.max(0, (freedom * meanSquare - 1) / (freedom - 1)));
    }

    /** On two groups, of which the first has so many samples. */
    List<Caveat> caveats(int first) {
        List<Caveat> caveats = new ArrayList<>();
        if (varying < FEWEST_FEATURES || Math.min(first, products.length - first) < 2) {
            return caveats;
        }
        if (hasTwins(first)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.DEPENDENT_VALUES,
                            "Many samples have a near copy in their own group, as replicates of one patient or culture do. Relabelling takes them to be independent, so it claims far too much. Give one mean for each patient."));
        } else if (smallerGroupVariesMore(first)) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.UNEQUAL_SPREAD,
                            "The samples of the smaller group vary more. A feature may then be found for its spread, and not for its mean. To rule that out, compare groups of equal size."));
        }
        return caveats;
    }

    private double distance(int sample, int earlier) {
        return products[sample][sample] + products[earlier][earlier] - 2 * products[sample][earlier];
    }

    /** A common factor makes near copies too, but as often across the groups as within them. */
    private boolean hasTwins(int first) {
        int n = products.length;
        // The residuals sum to 0, so the mean squared distance is twice the trace over n − 1.
        double near = TWIN * 2 * varying / (n - 1);
        BitSet twins = new BitSet();
        for (int sample = 1; sample < n; sample++) {
            for (int earlier = 0; earlier < sample; earlier++) {
                if (distance(sample, earlier) < near) {
                    if ((sample < first) != (earlier < first)) {
                        return false;
                    }
                    twins.set(sample);
                    twins.set(earlier);
                }
            }
        }
        return 3 * twins.cardinality() >= n;
    }

    /** Tests the samples' own spreads between the groups, as one noisy sample is no fault of its group. */
    private boolean smallerGroupVariesMore(int first) {
        int n = products.length;
        double[] one = spreads(0, first);
        double[] other = spreads(first, n);
        double oneMean = Dots.sum(one) / one.length;
        double otherMean = Dots.sum(other) / other.length;
        double pooled = ((one.length - 1) * oneMean + (other.length - 1) * otherMean) / (n - 2);
        double inflation = (other.length * oneMean + one.length * otherMean) / (n * pooled);
        double squares = Vectors.sum(one, each -> Math.pow(each - oneMean, 2))
                + Vectors.sum(other, each -> Math.pow(each - otherMean, 2));
        double t = Math.abs(oneMean - otherMean) / Math.sqrt(squares / (n - 2) * n / (one.length * other.length));
        return inflation > HARMFUL && TDistribution.of(n - 2).survivalProbability(t) < SURPRISE;
    }

    private double[] spreads(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(sample -> products[sample][sample] * (to - from) / (to - from - 1))
                .toArray();
    }
}
