package org.ordstat.core.band;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.numerics.Vectors;

/** Estimates of two parameters from sorted values. A parameter that is not NaN is known, and comes back as it is. */
final class Estimators {
    private static final int MOST_STEPS = 2000;

    private Estimators() {}

    /** The mean, and the standard deviation with n − 1. */
    static double[] normal(double[] x, double mean, double sd) {
        double centre = Double.isNaN(mean) ? mean(x, value -> value) : mean;
        double squares = 0;
        for (double value : x) {
            squares += (value - centre) * (value - centre);
        }
        return new double[] {
            centre, Double.isNaN(sd) ? Math.sqrt(squares / (x.length - (Double.isNaN(mean) ? 1 : 0))) : sd
        };
    }

    static double[] laplace(double[] x, double location, double scale) {
        double centre = Double.isNaN(location) ? Vectors.medianOfSorted(x) : location;
        return new double[] {centre, Double.isNaN(scale) ? mean(x, value -> Math.abs(value - centre)) : scale};
    }

    /** The logistic law is a scale mixture of normal ones, so reweighted least squares never lowers the likelihood. */
    static double[] logistic(double[] x, double location, double scale) {
        double[] fit = laplace(x, location, scale);
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > 1e-10; step++) {
            double weights = 0;
            double score = 0;
            double squares = 0;
            for (double value : x) {
                double z = (value - fit[0]) / fit[1];
                double pull = 1 - 2 / (1 + Math.exp(z));
                weights += Math.abs(z) < 1e-6 ? 0.5 : pull / z;
                score += pull;
                squares += pull * z;
            }
            double shift = Double.isNaN(location) ? score / weights : 0;
            double stretch = Double.isNaN(scale) ? Math.sqrt((squares - shift * score) / x.length) : 1;
            fit[0] += shift * fit[1];
            fit[1] *= stretch;
            change = Math.abs(shift) + Math.abs(stretch - 1);
        }
        return fit;
    }

    /** Of the law of a maximum. Given the scale, the location has a closed form. */
    static double[] gumbel(double[] x, double location, double scale) {
        DoubleUnaryOperator centre = s ->
                Double.isNaN(location) ? x[0] - s * Math.log(mean(x, value -> Math.exp((x[0] - value) / s))) : location;
        DoubleUnaryOperator score = s -> {
            double at = centre.applyAsDouble(s);
            return mean(x, value -> (value - at) / s * (1 - Math.exp((at - value) / s))) - 1;
        };
        double spread = Double.isNaN(scale) ? root(score, 0.78 * normal(x, location, scale)[1]) : scale;
        return new double[] {centre.applyAsDouble(spread), spread};
    }

    /** Minus the logarithm of a Weibull value is a Gumbel value. */
    static double[] weibull(double[] x, double shape, double scale) {
        double[] logs = Vectors.of(x.length, i -> -Math.log(x[x.length - 1 - i]));
        double[] fit = gumbel(logs, -Math.log(scale), 1 / shape);
        return new double[] {Double.isNaN(shape) ? 1 / fit[1] : shape, Double.isNaN(scale) ? Math.exp(-fit[0]) : scale};
    }

    static double[] gamma(double[] x, double shape, double scale) {
        double mean = mean(x, value -> value);
        if (!Double.isNaN(shape)) {
            return new double[] {shape, mean / shape};
        }
        double gap = mean(x, value -> -Math.log(value / (Double.isNaN(scale) ? mean : scale)));
        if (!Double.isNaN(scale)) {
            return new double[] {root(k -> -gap - Digamma.value(k), mean / scale), scale};
        }
        // For a large shape, log k − ψ(k) is taken from its series, as the difference cancels.
        double found =
                root(k -> (k > 1000 ? (0.5 + 1 / (12 * k)) / k : Math.log(k) - Digamma.value(k)) - gap, 0.5 / gap);
        return new double[] {found, mean / found};
    }

    static double mean(double[] x, DoubleUnaryOperator function) {
        double sum = 0;
        for (double value : x) {
            sum += function.applyAsDouble(value);
        }
        return sum / x.length;
    }

    /** The positive root of a falling function, or NaN if it has none. */
    private static double root(DoubleUnaryOperator falling, double guess) {
        DoubleUnaryOperator inLogs =
                log -> Math.max(-1e300, Math.min(1e300, falling.applyAsDouble(guess * Math.exp(log))));
        double direction = inLogs.applyAsDouble(0) > 0 ? 1 : -1;
        for (double near = 0, far = direction / 8; Math.abs(far) < 600; near = far, far *= 2) {
            if (direction * inLogs.applyAsDouble(far) <= 0) {
                return guess
                        * Math.exp(new BrentSolver(1e-12, 1e-12, 0)
                                .findRoot(inLogs, Math.min(near, far), Math.max(near, far)));
            }
        }
        return Double.NaN;
    }
}
