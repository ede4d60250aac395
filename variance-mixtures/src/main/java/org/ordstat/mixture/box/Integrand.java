package org.ordstat.mixture.box;

import org.ordstat.mixture.points.Points;

/** A function on the unit cube whose mean is the probability of a box. */
interface Integrand {
    /** The logarithm of the sum over some tiles. */
    double logSum(Points points, int firstTile, int tiles);

    /** Rough nanoseconds for a point. */
    double cost();
}
