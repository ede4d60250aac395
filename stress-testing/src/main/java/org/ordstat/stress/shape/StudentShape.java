package org.ordstat.stress.shape;

import org.ordstat.numerics.Logs;
import org.ordstat.stress.skew.Generator;
import org.ordstat.stress.skew.Skewing;
import org.ordstat.stress.special.LogQuadrature;
import org.ordstat.stress.special.Tails;

/** The skew-t density (B.10) of von Schroeder's thesis, and the skew-normal as its limit. */
public final class StudentShape implements Shape {
    private final double df;
    private final int dimension;
    private final Generator generator;
    private final Skewing skewing;
    private final double logConstant;

    public StudentShape(double df, int dimension) {
        this.df = df;
        this.dimension = dimension;
        generator = StandardGenerators.student(df);
        skewing = StandardSkewings.student(df + dimension);
        logConstant = Logs.LN_2 + Tails.logConstant(df, dimension);
    }

    private double stretch(double q) {
        return Double.isInfinite(df) ? 1 : Math.sqrt((df + dimension) / (df + q));
    }

    @Override
    public double logDensity(double q, double tilt) {
        return logConstant + generator.logValue(q, dimension) + skewing.logCdf(tilt * stretch(q));
    }

    @Override
    public double slope(double q, double tilt, double qRate, double tiltRate) {
        double stretch = stretch(q);
        return generator.logSlope(q, dimension) * qRate
                + skewing.logSlope(tilt * stretch) * stretch * (tiltRate - tilt * qRate / (2 * (df + q)));
    }

    /** A margin is of the same family. */
    @Override
    public double logExceedance(double level, double along, double across) {
        Shape margin = new StudentShape(df, 1);
        double skewness = along / Math.hypot(1, across);
        return LogQuadrature.halfLine(
                excess -> margin.logDensity((level + excess) * (level + excess), skewness * (level + excess)));
    }
}
