package org.ordstat.mixture.radial;

import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.special.Interpolant;

/** The distribution function of √W·Z at many points, to about 9 digits in the lower tail. It is thread-safe. */
public final class MarginTable {
    private static final int PIECES = 700;

    private final GammaMixture square;
    private final Interpolant logTail;

    public MarginTable(MixingLaw law) {
        square = new GammaMixture(law, 1);
        logTail = new Interpolant(this::integrate, -PIECES, PIECES, 1e-9, 1e-11);
    }

    private synchronized double integrate(double logX) {
        return square.logSurvival(2 * logX);
    }

    public double cdf(double x) {
        double tail = x == 0 ? 0.5 : 0.5 * Math.exp(Math.min(0, logTail.at(Math.log(Math.abs(x)))));
        return x < 0 ? tail : 1 - tail;
    }
}
