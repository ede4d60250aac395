package org.ordstat.mixture.laws;

import org.ordstat.mixture.special.Interpolant;

/**
 * 1/√W as a quick function of a uniform value v, to 10 digits. The log-odds of W's own u are shift + spread·logit(v), so
 * shift 0 and spread 1 give the law itself.
 */
public final class InverseScaleTable {
    private static final int OCTAVES = 24;
    private static final double TOLERANCE = 2e-9;

    /** Keeps a limit times the inverseScale a number. */
    private static final double GREATEST_LOG = 690;

    private final Interpolant lower;
    private final Interpolant upper;

    public InverseScaleTable(LogQuantile law, double shift, double spread) {
        lower = new Interpolant(x -> inverseScale(law.at(shift + spread * logOdds(x))), -OCTAVES, -1, 0, TOLERANCE);
        upper = new Interpolant(x -> inverseScale(law.at(shift - spread * logOdds(x))), -OCTAVES, -1, 0, TOLERANCE);
    }

    public static double inverseScale(double logW) {
        return Math.exp(Math.max(-GREATEST_LOG, Math.min(GREATEST_LOG, -0.5 * logW)));
    }

    public double at(double v) {
        return (v < 0.5 ? lower : upper).at(octave(Math.min(v, 1 - v)));
    }

    /** Exponent plus fraction of the double: a logarithm to base 2 that is linear within each octave, and costs nothing. */
    private static double octave(double v) {
        return (double) (Double.doubleToRawLongBits(v) - Double.doubleToRawLongBits(1)) * 0x1p-52;
    }

    private static double logOdds(double octave) {
        double exponent = Math.floor(octave);
        double v = Math.scalb(1 + (octave - exponent), (int) exponent);
        return Math.log(v / (1 - v));
    }
}
