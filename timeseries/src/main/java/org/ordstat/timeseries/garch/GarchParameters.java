package org.ordstat.timeseries.garch;

/** Of xₜ = mean + σₜzₜ with σₜ² = omega + alpha·(xₜ₋₁ − mean)² + beta·σₜ₋₁²; or the standard error of each. */
public record GarchParameters(double mean, double omega, double alpha, double beta) {}
