package org.ordstat.stress.reverse;

import org.ordstat.numerics.Vectors;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.matrix.Rows;

/** Regions for an estimate that is the mean of one pseudo-observation for each period. */
final class MeanRegions {
    private MeanRegions() {}

    static PeriodRegion of(double[][] points, History history, Dependence dependence) {
        return of(points, new Periods(history, dependence, () -> points), 0);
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
