package org.ordstat.stress.reverse;

import java.util.List;
import java.util.function.Supplier;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.matrix.Rows;

/** Regions for an estimate that is the mean of one pseudo-observation for each period. */
final class MeanRegions {
    private MeanRegions() {}

    static PeriodRegion of(double[][] points, History history, Dependence dependence) {
        return of(points, new Periods(history, dependence, () -> points), 0);
    }

    /**
     * For points whose variance needs four moments of the data. The cosines' t does without, as large points widen it as much
     * as they move the mean. So it is taken where the tails are too heavy and no dependence was chosen.
     */
    static PeriodRegion ofMoments(
            double[][] points, History history, Dependence dependence, Supplier<List<Caveat>> heavyTails) {
        Periods periods = new Periods(history, dependence, () -> points);
        List<Caveat> heavy = periods.areSerial() ? List.of() : heavyTails.get();
        return heavy.isEmpty() || !periods.mayChooseSerial() || points[0].length > Cosines.COUNT
                ? of(points, periods, 0).noting(heavy)
                : of(points, history, Dependence.SERIAL)
                        .noting(
                                List.of(
                                        Caveat.note(
                                                CaveatKind.HEAVY_TAILS,
                                                "The tails are too heavy for a fourth moment, so the intervals are those for serial dependence, which need none.")));
    }

    /** Only {@code tailRows} of the points differ from one another. */
    static PeriodRegion of(double[][] points, Periods periods, int tailRows) {
        return new PeriodRegion(
                periods.areSerial() ? new SerialRegion(points) : EmpiricalLikelihood.of(points), periods, tailRows);
    }

    /** For the mean of the {@code tail}, which has one point for each loss at or above a level that is given. */
    static PeriodRegion ofTail(double[][] tail, double[] losses, double level, Periods periods) {
        return periods.areSerial()
                ? of(pseudoObservations(tail, losses, level, Rows.mean(tail)), periods, tail.length)
                : new PeriodRegion(EmpiricalLikelihood.of(tail), periods, 0);
    }

    /**
     * pivot + (n/k)·(xᵢ − pivot) in the k periods of the tail, and the pivot in the others. Their mean is the tail's. They
     * vary as it does if the pivot is the tail's mean, for a given level; or the mean at the level, for a quantile.
     */
    static double[][] pseudoObservations(double[][] tail, double[] losses, double level, double[] pivot) {
        double[][] points = new double[losses.length][];
        for (int t = 0, next = 0; t < points.length; t++) {
            points[t] = losses[t] >= level
                    ? Vectors.plus(pivot, (double) losses.length / tail.length, Vectors.plus(tail[next++], -1, pivot))
                    : pivot;
        }
        return points;
    }
}
