package org.ordstat.mixture.radial;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.mixture.laws.StudentLaw;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.special.GammaTails;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Chance;

/**
 * The law of W·χ²(d) as a function of log x (Hintz, Hofert and Lemieux, Appendix B). With d = 1 it is the square of a
 * margin. An instance is for one thread.
 */
public final class GammaMixture {
    /** The square of the greatest double. */
    private static final double GREATEST_LOG = 1420;

    /** The beta function and its argument keep their digits down to this. */
    private static final double LEAST_CLOSED = 1e-250;

    private final MixingLaw law;
    private final Expectation expectation;
    private final GammaTails gamma;
    private final int dimension;
    private boolean doubtful;

    public GammaMixture(MixingLaw law, int dimension) {
        this.law = law;
        expectation = new Expectation(law);
        gamma = new GammaTails(dimension / 2.0);
        this.dimension = dimension;
    }

    private double logMean(Expectation.LogFunction h) {
        Expectation.Integral integral = expectation.of(h);
        doubtful |= integral.isDoubtful();
        return integral.log();
    }

    /** The doubt, if any value so far has missed its accuracy. */
    public List<Caveat> caveats() {
        return doubtful ? List.of(Kernel.OUT_OF_REACH) : List.of();
    }

    public double logCdf(double logX) {
        double closed = law instanceof StudentLaw t ? betaCdf(logX - Math.log(t.df()), dimension, t.df()) : 0;
        return closed > LEAST_CLOSED
                ? Math.log(closed)
                : Math.min(0, logMean((logW, inverseW) -> gamma.logLower(logX - logW - Logs.LN_2)));
    }

    public double logSurvival(double logX) {
        double closed = law instanceof StudentLaw t ? betaCdf(Math.log(t.df()) - logX, t.df(), dimension) : 0;
        return closed > LEAST_CLOSED
                ? Math.log(closed)
                : Math.min(0, logMean((logW, inverseW) -> gamma.logUpper(logX - logW - Logs.LN_2)));
    }

    /** P(χ²(above) / χ²(below) ≤ ratio), which spares a t law the integral. It is 0 where the argument is out of reach. */
    private static double betaCdf(double logRatio, double above, double below) {
        double lesser = 1 / (1 + Math.exp(Math.abs(logRatio)));
        if (!(lesser > LEAST_CLOSED)) {
            return 0;
        }
        return logRatio < 0
                ? RegularizedBeta.value(lesser, above / 2, below / 2)
                : RegularizedBeta.complement(lesser, below / 2, above / 2);
    }

    public double logDensity(double x) {
        if (x == 0) {
            return dimension == 1 ? Double.POSITIVE_INFINITY : logDensityAtZero();
        }
        double logRatio = Math.log(x) - Math.log(dimension);
        return logMean((logW, inverseW) -> gamma.logDensityOfLogRatio(logRatio - logW)) - Math.log(x);
    }

    /** Near 0 the density follows the lower of two powers: that of χ²(d), and that of W. */
    private double logDensityAtZero() {
        double near = logDensity(1e-200);
        double nearer = logDensity(1e-300);
        return Math.abs(nearer - near) < 1e-6 ? nearer : Math.copySign(Double.POSITIVE_INFINITY, nearer - near);
    }

    /** The logarithm of the quantile; infinite if even its root is no double. */
    public double logQuantile(Chance p) {
        if (p.value() == 0 || p.complement() == 0) {
            return p.value() == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        boolean doubtfulBefore = doubtful;
        DoubleUnaryOperator excess = p.inLowerHalf()
                ? x -> Math.max(-1e6, logCdf(x)) - Math.log(p.value())
                : x -> Math.log(p.complement()) - Math.max(-1e6, logSurvival(x));
        double near = expectation.logMedian() + Math.log(dimension);
        double step = excess.applyAsDouble(near) < 0 ? 1 : -1;
        while (excess.applyAsDouble(near + step) * step < 0) {
            near += step;
            step *= 2;
            if (near * Math.signum(step) > GREATEST_LOG) {
                return step * Double.POSITIVE_INFINITY;
            }
        }
        double root = new BrentSolver(1e-15, 1e-14, 0)
                .findRoot(excess, Math.min(near, near + step), Math.max(near, near + step));
        // Only the accuracy at the root counts.
        doubtful = doubtfulBefore;
        return Math.abs(excess.applyAsDouble(root)) < 1 ? root : near + step;
    }

    /** log E[√W·φ(x / √W)], which is log E[X; X &gt; x] for a margin X. */
    public double logPartialMean(double logSquare) {
        return logMean((logW, inverseW) -> 0.5 * (logW - Math.exp(logSquare - logW))) - Normal.LOG_ROOT_TWO_PI;
    }
}
