package org.ordstat.stress.reverse;

import java.util.function.Supplier;
import org.ordstat.stress.likelihood.EmpiricalLikelihood;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Vectors;

/** Regions for an estimate that is the mean of one pseudo-observation for each period. */
final class MeanRegions {
    private static final String ADVICE = "allow for serial dependence";

    private MeanRegions() {}

    static Doubts ofIndependence(Supplier<double[][]> points) {
        return new Doubts(() -> Cosines.warnings(points.get(), ADVICE));
    }

    static Region of(double[][] points, Dependence dependence) {
        return of(points, dependence, 0);
    }

    /** Only {@code tailRows} of the points differ from one another. */
    static Region of(double[][] points, Dependence dependence, int tailRows) {
        return dependence == Dependence.SERIAL
                ? new DoubtedRegion(new SerialRegion(points), Doubts.NONE, tailRows)
                : new DoubtedRegion(EmpiricalLikelihood.of(points), ofIndependence(() -> points), tailRows);
    }

    /** For the mean of the {@code tail}, which has one point for each loss at or above a level that is given. */
    static Region ofTail(double[][] tail, double[] losses, double level, Dependence dependence) {
        Supplier<double[][]> points = () -> pseudoObservations(tail, losses, level, Rows.mean(tail));
        return dependence == Dependence.SERIAL
                ? of(points.get(), dependence, tail.length)
                : new DoubtedRegion(EmpiricalLikelihood.of(tail), ofIndependence(points), 0);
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
