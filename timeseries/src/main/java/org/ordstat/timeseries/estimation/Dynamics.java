package org.ordstat.timeseries.estimation;

import org.ordstat.numerics.Dots;

/**
 * The coefficients of any {@link Variant}, and its recursions: eₜ = xₜ − mean − ar·(xₜ₋₁ − mean) − ma·eₜ₋₁ and
 * hₜ = omega + (alpha + gamma·[eₜ₋₁ &lt; 0])·eₜ₋₁² + beta·hₜ₋₁. {@code df} is infinite for the Gaussian likelihood.
 */
public record Dynamics(
        double mean, double ar, double ma, double omega, double alpha, double gamma, double beta, double df) {
    /** GARCH(1,1) with a constant mean and the Gaussian likelihood. */
    static Dynamics plain(double mean, double omega, double alpha, double beta) {
        return new Dynamics(mean, 0, 0, omega, alpha, 0, beta, Double.POSITIVE_INFINITY);
    }

    /** The same with mean 0 and a long-run variance of 1. */
    public static Dynamics standard(double alpha, double beta) {
        return plain(0, 1 - alpha - beta, alpha, beta);
    }

    /** The weight of the last squared error, on average over its signs. */
    public double reaction() {
        return alpha + gamma / 2;
    }

    public double persistence() {
        return reaction() + beta;
    }

    /** The same model of shift + factor · x. */
    public Dynamics rescaled(double shift, double factor) {
        return new Dynamics(shift + factor * mean, ar, ma, factor * factor * omega, alpha, gamma, beta, df);
    }

    public double meanAfter(double value, double error) {
        return mean + ar * (value - mean) + ma * error;
    }

    public double varianceAfter(double variance, double error) {
        // The product is gamma·e² for a fall and 0 for a rise, with no branch to mispredict.
        return (omega + error * (alpha * error + 0.5 * gamma * (error - Math.abs(error)))) + beta * variance;
    }

    /** eₜ, from zeros. */
    public double[] errors(double[] values) {
        double[] errors = new double[values.length];
        double expected = mean;
        for (int t = 0; t < errors.length; t++) {
            errors[t] = values[t] - expected;
            expected = ar == 0 && ma == 0 ? mean : meanAfter(values[t], errors[t]);
        }
        return errors;
    }

    /** hₜ for each error, and then for the next period. Before the first, h and e² are the mean of e², and the bracket is ½. */
    public double[] variances(double[] errors) {
        double[] variances = new double[errors.length + 1];
        double variance = omega + persistence() * Dots.dot(errors, errors) / errors.length;
        variances[0] = variance;
        for (int t = 0; t < errors.length; t++) {
            variance = varianceAfter(variance, errors[t]);
            variances[t + 1] = variance;
        }
        return variances;
    }
}
