package org.ordstat.mixture.radial;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.ordstat.mixture.laws.StudentLaw;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.special.Interpolant;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/**
 * K(m) = log E[W^(−d/2) exp(−m / 2W)]: all of the log-density that depends on the squared distance m. An instance is for
 * one thread.
 */
public abstract class Kernel {
    /** What to tell the user when {@link #isDoubtful} holds. */
    public static final Caveat OUT_OF_REACH = Caveat.doubt(
            CaveatKind.EXTRAPOLATION,
            "Part of the result rests on a tail of W that is out of reach of the mixing"
                    + " distribution's quantile function. It was extrapolated and may be inaccurate; give the distribution its far tails to mend that.");

    Kernel() {}

    /** Integrates for each distance, unless there is a closed form. */
    public static Kernel exact(MixingLaw law, int dimension) {
        if (law.atoms().size() == 1) {
            return new Normal(law.atoms().get(0).value(), dimension);
        }
        return law instanceof StudentLaw student
                ? new Student(student.df(), dimension)
                : new Integrated(law, dimension);
    }

    /** Integrates on a grid and interpolates, to about 1e-9. */
    public static Kernel interpolated(MixingLaw law, int dimension) {
        Kernel exact = exact(law, dimension);
        return exact instanceof Student || !law.atoms().isEmpty() ? exact : new Interpolated(exact);
    }

    public abstract double log(double distance);

    /** The sum of K over the distances, each times the factor. */
    public double logSum(double[] distances, double factor) {
        double sum = 0;
        for (double distance : distances) {
            sum += log(distance * factor);
        }
        return sum;
    }

    /** E[1/W given m]. */
    public abstract double weight(double distance);

    /** Whether any value so far has missed its accuracy. */
    public abstract boolean isDoubtful();

    private static final class Normal extends Kernel {
        private final double variance;
        private final double atCentre;

        Normal(double variance, int dimension) {
            this.variance = variance;
            atCentre = -0.5 * dimension * Math.log(variance);
        }

        @Override
        public double log(double distance) {
            return atCentre - 0.5 * distance / variance;
        }

        @Override
        public double weight(double distance) {
            return 1 / variance;
        }

        @Override
        public boolean isDoubtful() {
            return false;
        }
    }

    private static final class Student extends Kernel {
        private final double df;
        private final int dimension;
        private final double atCentre;

        Student(double df, int dimension) {
            this.df = df;
            this.dimension = dimension;
            double half = dimension / 2.0;
            atCentre = LogGamma.value(half) - LogBeta.value(df / 2, half) - half * Math.log(df / 2);
        }

        @Override
        public double log(double distance) {
            double ratio = distance / df;
            // Math.log is several times as fast as log1p, and as good away from 0.
            return atCentre - 0.5 * (df + dimension) * (ratio > 0.1 ? Math.log(1 + ratio) : Math.log1p(ratio));
        }

        /** Multiplies the terms, and takes one logarithm for many. */
        @Override
        public double logSum(double[] distances, double factor) {
            if (df > 1e5) {
                return super.logSum(distances, factor);
            }
            double perDistance = factor / df;
            double sum = 0;
            double product = 1;
            for (double distance : distances) {
                product *= Math.fma(distance, perDistance, 1);
                if (product > 1e50) {
                    sum += Math.log(product);
                    product = 1;
                }
            }
            return distances.length * atCentre - 0.5 * (df + dimension) * (sum + Math.log(product));
        }

        @Override
        public double weight(double distance) {
            return (df + dimension) / (df + distance);
        }

        @Override
        public boolean isDoubtful() {
            return false;
        }
    }

    private static final class Integrated extends Kernel {
        /** Beyond this size a difference of two logarithms loses digits, but the peak is narrow enough to share nodes. */
        private static final double LARGE_LOG = 1e4;

        private final Expectation expectation;
        private final double power;
        private boolean doubtful;

        Integrated(MixingLaw law, int dimension) {
            expectation = new Expectation(law);
            power = dimension / 2.0;
        }

        private Expectation.Integral integral(double exponent, double distance) {
            Expectation.Integral integral =
                    expectation.of((logW, inverseW) -> -exponent * logW - 0.5 * distance * inverseW);
            doubtful |= integral.isDoubtful();
            return integral;
        }

        @Override
        public double log(double distance) {
            return distance == Double.POSITIVE_INFINITY
                    ? -distance
                    : integral(power, distance).log();
        }

        @Override
        public double weight(double distance) {
            Expectation.Integral integral = integral(power, distance);
            if (integral.log() == Double.POSITIVE_INFINITY) {
                return Double.POSITIVE_INFINITY;
            }
            return integral.log() < -LARGE_LOG
                    ? integral.meanInverse()
                    : Math.exp(integral(power + 1, distance).log() - integral.log());
        }

        @Override
        public boolean isDoubtful() {
            return doubtful;
        }
    }

    private static final class Interpolated extends Kernel {
        /** Of a piece, in log m. */
        private static final double WIDTH = 1.5;

        private static final int PIECES = 40;

        private final Kernel exact;
        private final Interpolant log;
        private final Interpolant logWeight;

        Interpolated(Kernel exact) {
            this.exact = exact;
            log = new Interpolant(x -> exact.log(Math.exp(WIDTH * x)), -PIECES, PIECES, 1e-8, 1e-11);
            logWeight = new Interpolant(x -> Math.log(exact.weight(Math.exp(WIDTH * x))), -PIECES, PIECES, 1e-8, 0);
        }

        @Override
        public double log(double distance) {
            return log.at(Math.log(distance) / WIDTH);
        }

        @Override
        public double weight(double distance) {
            return Math.exp(logWeight.at(Math.log(distance) / WIDTH));
        }

        @Override
        public boolean isDoubtful() {
            return exact.isDoubtful();
        }
    }
}
