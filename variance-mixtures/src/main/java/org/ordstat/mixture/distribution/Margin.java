package org.ordstat.mixture.distribution;

import java.util.HashMap;
import java.util.Map;
import org.ordstat.mixture.contract.MixtureRules;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Chance;
import org.ordstat.spi.lookup.Probe;

/** The law of location + scale·√W·Z: one coordinate of a mixture. */
public final class Margin {
    private final MixingLaw mixing;
    private final double location;
    private final double scale;

    Margin(MixingLaw mixing, double location, double scale) {
        this.mixing = mixing;
        this.location = location;
        this.scale = scale;
    }

    /** With location 0 and scale 1. */
    public static Margin of(MixingLaw mixing) {
        return new Margin(MixtureRules.checked(mixing, Probe.GLANCE), 0, 1);
    }

    /** A coordinate of scale 0 is its location, even where the standard one is infinite. */
    private double inUnits(double standard) {
        return scale == 0 ? location : location + scale * standard;
    }

    /** The probability of being at or below each of these values. */
    public Values cdf(double... at) {
        GammaMixture square = new GammaMixture(mixing, 1);
        return new Values(square, at, value -> {
            if (scale == 0) {
                return value < location ? 0 : 1;
            }
            double x = (value - location) / scale;
            double tail = x == 0 ? 0.5 : 0.5 * Math.exp(square.logSurvival(2 * Math.log(Math.abs(x))));
            return x < 0 ? tail : 1 - tail;
        });
    }

    /** The values that are not exceeded with these probabilities. */
    public Values quantile(double... probabilities) {
        GammaMixture square = new GammaMixture(mixing, 1);
        Map<Double, Double> known = new HashMap<>();
        return new Values(
                square,
                probabilities,
                p -> known.computeIfAbsent(
                        p, key -> inUnits(Math.copySign(Math.exp(0.5 * logSquare(square, p)), p - 0.5))));
    }

    /** The mean above each quantile; infinite if √W has no mean. */
    public Values expectedShortfall(double... probabilities) {
        GammaMixture square = new GammaMixture(mixing, 1);
        return new Values(square, probabilities, p -> inUnits(partialMean(square, p) / (1 - p)));
    }

    /** The mean below each quantile; minus infinity if √W has no mean. */
    public Values lowerShortfall(double... probabilities) {
        GammaMixture square = new GammaMixture(mixing, 1);
        return new Values(square, probabilities, p -> inUnits(-partialMean(square, p) / p));
    }

    /** E[X; X above its p-quantile] of the standard coordinate. Its mean is 0, so that below is the negative. */
    private static double partialMean(GammaMixture square, double p) {
        double logSquare = logSquare(square, Checks.level("A probability", p));
        return logSquare == Double.POSITIVE_INFINITY ? logSquare : Math.exp(square.logPartialMean(logSquare));
    }

    private static double logSquare(GammaMixture square, double p) {
        Checks.probability("A probability", p);
        return square.logQuantile(new Chance(Math.abs(2 * p - 1), 2 * Math.min(p, 1 - p)));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("mixing", mixing)
                .with("location", location)
                .with("scale", scale)
                .toString();
    }
}
