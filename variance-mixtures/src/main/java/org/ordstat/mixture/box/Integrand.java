package org.ordstat.mixture.box;

import org.ordstat.mixture.points.Points;

/** A function on the unit cube whose mean is the probability of a box, or of leaving it. */
interface Integrand {
    /** The values at the points of one tile, in units of e to the power that is returned. */
    double evaluate(Points points, int tile, double[] values);

    /** Rough nanoseconds for a point. */
    double cost();

    /** The width of its sharpest edge, in standard deviations. */
    double finestDetail();

    default Sums sums(Points points, int firstTile, int tiles) {
        double[] values = new double[Points.TILE];
        Sums sums = Sums.NONE;
        for (int tile = firstTile; tile < firstTile + tiles; tile++) {
            sums = sums.plus(Sums.of(values, evaluate(points, tile, values)));
        }
        return sums;
    }
}
