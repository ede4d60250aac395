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
import org.ordstat.numerics.OverlappingSums;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.likelihood.Interval;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.LossRanks;
import org.ordstat.stress.matrix.Rows;

/** Where the tail begins: at a loss that is given, or at a quantile of the observed losses, which is an estimate. */
record LossLevel(History history, double loss, OptionalDouble quantile) {
    /** The fewest rows on each side from which the mean at the level is estimated. */
    private static final int LEAST_NEIGHBOURS = 10;

    /** The weight of the tail is judged on the worst twentieth of the rows. */
    private static final int ROWS_FOR_A_TAIL_ROW = 20;

    /** The regions of the mean of some quantities over the tail. They are given for every row. */
    Region meanOverTail(double[][] values, Periods periods) {
        double[][] tail = tail(values);
        return quantile.isEmpty()
                ? MeanRegions.ofTail(tail, history.losses, loss, periods)
                : MeanRegions.of(pseudoObservations(values), periods, tail.length);
    }

    /** Each row's weight in the expected shortfall. */
    static double[] weights(double[] losses, double level, OptionalDouble quantile) {
        if (quantile.isPresent()) {
            return WorstShare.weights(losses, quantile.getAsDouble());
        }
        double each = 1.0 / (double) Vectors.count(losses, loss -> loss >= level);
        return Vectors.map(losses, loss -> loss >= level ? each : 0);
    }

    /** One for each period. Their mean is that of the values over the tail, and varies as that does. */
    double[][] pseudoObservations(double[][] values) {
        double[][] tail = tail(values);
        return MeanRegions.pseudoObservations(
                tail, history.losses, loss, quantile.isEmpty() ? Rows.mean(tail) : meanAtLevel(values, tail.length));
    }

    private double[][] tail(double[][] values) {
        return IntStream.range(0, values.length)
                .filter(t -> history.losses[t] >= loss)
                .mapToObj(t -> values[t])
                .toArray(double[][]::new);
    }

    /** E[value | loss = level], by a line through the rows whose losses rank next to the level. */
    private double[] meanAtLevel(double[][] values, int tailRows) {
        int n = values.length;
        int reach = Math.max(LEAST_NEIGHBOURS, tailRows / 2);
        int[] near = Arrays.copyOfRange(
                RowOrder.of(history.losses), Math.max(0, n - tailRows - reach), Math.min(n, n - tailRows + reach));
        double[][] rows = Vectors.rows(near, t -> values[t]);
        double[] losses = Vectors.at(near, t -> history.losses[t]);
        double[] excesses = Vectors.centred(losses);
        double spread = Dots.dot(excesses, excesses);
        return Vectors.plus(
                Rows.mean(rows),
                spread > 0 ? (loss - Vectors.mean(losses)) / spread : 0,
                Rows.times(Rows.centredColumns(rows), excesses));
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

    /** Hill's estimate of 1/index, from the same worst rows at every level, so that no level hides a heavy tail. */
    private boolean hasInfiniteVariance() {
        double[] sorted = Vectors.sorted(history.losses);
        int count = sorted.length / ROWS_FOR_A_TAIL_ROW;
        double median = sorted[sorted.length / 2];
        double edge = sorted[sorted.length - 1 - count] - median;
        if (count < LEAST_NEIGHBOURS || !(edge > 0)) {
            return false;
        }
        double hill = Arrays.stream(sorted, sorted.length - count, sorted.length)
                .map(each -> Math.log((each - median) / edge))
                .average()
                .orElseThrow();
        return hill > 0.5 * (1 + 1 / Math.sqrt(count));
    }

    TailRisk risk(double confidence, Periods periods) {
        Optional<Interval> interval = interval(Checks.level("The confidence", confidence), periods.dependence());
        Region ofTail = meanOverTail(Rows.ofColumn(history.losses), periods);
        List<Caveat> caveats = new ArrayList<>(ofTail.caveats());
        if (interval.filter(ends -> Double.isInfinite(ends.upper() - ends.lower()))
                .isPresent()) {
            caveats.add(Caveat.note(
                    CaveatKind.FEW_VALUES,
                    "There are too few rows beyond this quantile to bound the value at risk on both sides."));
        }
        if (hasInfiniteVariance()) {
            caveats.add(
                    Caveat.doubt(
                            CaveatKind.HEAVY_TAILS,
                            "The losses have a heavy tail, so the upper limit of the expected shortfall may be too low. Compare it with that of a fitted t model."));
        }
        caveats.addAll(history.logReturnCaveats(tail(history.rows)));
        caveats.addAll(OverlappingSums.caveats(history.losses));
        List<Assumption> assumes = new ArrayList<>(periods.assumes());
        assumes.add(Assumption.FINITE_VARIANCE);
        assumes.addAll(history.assumes());
        if (interval.isEmpty()) {
            return new TailRisk(loss, interval, ofTail.estimate()[0], ofTail.interval(0, confidence), assumes, caveats);
        }
        WorstShare worst = new WorstShare(history.losses, quantile.orElseThrow());
        int size = history.losses.length;
        caveats.addAll(LossRanks.tooFew(quantile.getAsDouble(), size));
        return new TailRisk(
                LossRanks.valueAtRisk(Vectors.sorted(history.losses), quantile.getAsDouble()),
                interval,
                worst.mean(),
                worst.interval(confidence, periods.dependence(), interval.get()),
                assumes,
                caveats,
                loss);
    }
}
