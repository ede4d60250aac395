package org.ordstat.mixture.box;

import org.ordstat.mixture.matrix.ScaleMatrix;
import org.ordstat.numerics.Normal;

/**
 * The limits of the coordinates that have any, measured from the location in units of their deviations.
 *
 * @param coordinates those with a finite limit and a variance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
record Box(ScaleMatrix scale, int[] coordinates, double[] lower, double[] upper) {
    /** A bound on the chance of leaving the box when 1/√W is {@code inverseScale}: the sum over its faces. */
    double missBound(double inverseScale) {
        double sum = 0;
        for (int j : coordinates) {
            sum += Normal.cdf(lower[j] * inverseScale) + Normal.cdf(-upper[j] * inverseScale);
            if (sum >= 1) {
                return 1;
            }
        }
        return sum;
    }
}
