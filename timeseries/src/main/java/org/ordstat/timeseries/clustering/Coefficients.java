package org.ordstat.timeseries.clustering;

/** xₜ = mean + σₜzₜ with σₜ² = omega + alpha·(xₜ₋₁ − mean)² + beta·σₜ₋₁². */
public record Coefficients(double mean, double omega, double alpha, double beta) {
    /** With mean 0 and a long-run variance of 1. */
    static Coefficients standard(double alpha, double beta) {
        return new Coefficients(0, 1 - alpha - beta, alpha, beta);
    }

    public double persistence() {
        return alpha + beta;
    }
}
