package org.ordstat.stress.reverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.RowOrder;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Vectors;

/** Where the tail begins: at a loss that is given, or at a quantile of the observed losses, which is an estimate. */
record LossLevel(History history, double loss, OptionalDouble quantile) {
    /** The fewest rows on each side from which the mean at the level is estimated. */
    private static final int LEAST_NEIGHBOURS = 10;

    /** The regions of the mean of some quantities over the tail. They are given for every row. */
    Region meanOverTail(double[][] values, Dependence dependence) {
        double[] losses = history.losses;
        double[][] tail = IntStream.range(0, losses.length)
                .filter(t -> losses[t] >= loss)
                .mapToObj(t -> values[t])
                .toArray(double[][]::new);
        return quantile.isEmpty()
                ? MeanRegions.ofTail(tail, losses, loss, dependence)
                : MeanRegions.of(
                        MeanRegions.pseudoObservations(tail, losses, loss, meanAtLevel(values, tail.length)),
                        dependence,
                        tail.length);
    }

    /** E[value | loss = level], by a line through the rows whose losses rank next to the level. */
    private double[] meanAtLevel(double[][] values, int tailRows) {
        int n = values.length;
        int reach = Math.max(LEAST_NEIGHBOURS, tailRows / 2);
        int[] near = Arrays.copyOfRange(
                RowOrder.of(history.losses), Math.max(0, n - tailRows - reach), Math.min(n, n - tailRows + reach));
        double[][] rows = IntStream.of(near).mapToObj(t -> values[t]).toArray(double[][]::new);
        double[] losses = IntStream.of(near).mapToDouble(t -> history.losses[t]).toArray();
        double[] excesses = Vectors.centred(losses);
        double spread = Dots.dot(excesses, excesses);
        return Vectors.plus(
                Rows.mean(rows),
                spread > 0 ? (loss - Vectors.mean(losses)) / spread : 0,
                Rows.times(Cosines.centredColumns(rows), excesses));
    }

    /**
     * Between the order statistics whose ranks bound the binomial count of losses below the true quantile. Serial
     * dependence can only widen it, by the long-run variance of that count.
     */
    Optional<Interval> interval(double confidence, Dependence dependence) {
        if (quantile.isEmpty()) {
            return Optional.empty();
        }
        double[] sorted = history.losses();
        Arrays.sort(sorted);
        int n = sorted.length;
        BinomialDistribution count = BinomialDistribution.of(n, quantile.getAsDouble());
        int lower = count.inverseCumulativeProbability((1 - confidence) / 2);
        int upper = count.inverseCumulativeProbability((1 + confidence) / 2) + 1;
        if (dependence == Dependence.SERIAL) {
            double[][] marks = Arrays.stream(history.losses)
                    .mapToObj(each -> new double[] {each >= loss ? 1 : 0})
                    .toArray(double[][]::new);
            Interval share = new SerialRegion(marks).interval(0, confidence);
            double half = n * (share.upper() - share.lower()) / 2;
            lower = Math.min(lower, (int) Math.floor(count.getMean() - half));
            upper = Math.max(upper, (int) Math.ceil(count.getMean() + half) + 1);
        }
        return Optional.of(new Interval(
                lower < 1 ? Double.NEGATIVE_INFINITY : sorted[lower - 1],
                upper > n ? Double.POSITIVE_INFINITY : sorted[upper - 1]));
    }

    /** The excesses over the level have a coefficient of variation of about 0.9 in a normal tail, and above 1 in a heavy one. */
    private boolean hasHeavyTail() {
        double[] excesses = Arrays.stream(history.losses)
                .filter(each -> each > loss)
                .map(each -> each - loss)
                .toArray();
        double root = Math.sqrt(excesses.length);
        return excesses.length > 1
                && Vectors.norm(Vectors.centred(excesses)) / root > (0.9 + 1.6 / root) * Vectors.mean(excesses);
    }

    TailRisk risk(double confidence, Dependence dependence) {
        Region shortfall = meanOverTail(Rows.transposed(new double[][] {history.losses}), dependence);
        Optional<Interval> interval = interval(Checks.level("The confidence", confidence), dependence);
        List<String> warnings = new ArrayList<>(shortfall.warnings());
        if (interval.filter(ends -> Double.isInfinite(ends.upper() - ends.lower()))
                .isPresent()) {
            warnings.add("There are too few rows beyond this quantile to bound the value at risk on both sides.");
        }
        if (hasHeavyTail()) {
            warnings.add("The losses have a heavy tail, so the upper limit of the expected shortfall may be too low."
                    + " Compare it with that of a fitted t model.");
        }
        return new TailRisk(loss, interval, shortfall.estimate()[0], shortfall.interval(0, confidence), warnings);
    }
}
