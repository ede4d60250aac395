package org.ordstat.mixture.laws;

import org.ordstat.mixture.special.GammaTails;
import org.ordstat.numerics.Summary;

/** W = df / χ²(df), which makes X a multivariate t. */
public final class StudentLaw implements ContinuousLaw {
    private final double df;
    private final GammaTails gamma;

    public StudentLaw(double df) {
        this.df = df;
        gamma = new GammaTails(df / 2);
    }

    public double df() {
        return df;
    }

    @Override
    public double logQuantile(double logOdds) {
        return -gamma.logRatioAt(-logOdds);
    }

    @Override
    public double logDensityOfLog(double t) {
        return gamma.logDensityOfLogRatio(-t);
    }

    @Override
    public String toString() {
        return Summary.of(this).with("df", df).toString();
    }
}
