package org.ordstat.mixture.distribution;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.mixture.radial.GammaMixture;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Chance;

/** The law of √W·Z: one coordinate of a mixture with location 0 and scale 1. */
public final class Margin {
    private final MixingLaw mixing;

    private Margin(MixingLaw mixing) {
        this.mixing = mixing;
    }

    public static Margin of(MixingLaw mixing) {
        Objects.requireNonNull(mixing, "mixing");
        return new Margin(mixing);
    }

    public Values cdf(double... at) {
        GammaMixture square = new GammaMixture(mixing, 1);
        return new Values(square, at, x -> {
            double tail = x == 0 ? 0.5 : 0.5 * Math.exp(square.logSurvival(2 * Math.log(Math.abs(x))));
            return x < 0 ? tail : 1 - tail;
        });
    }

    public Values quantile(double... probabilities) {
        GammaMixture square = new GammaMixture(mixing, 1);
        Map<Double, Double> known = new HashMap<>();
        return new Values(
                square,
                probabilities,
                p -> known.computeIfAbsent(p, key -> Math.copySign(Math.exp(0.5 * logSquare(square, p)), p - 0.5)));
    }

    /** The mean above each quantile; infinite if √W has no mean. */
    public Values expectedShortfall(double... probabilities) {
        GammaMixture square = new GammaMixture(mixing, 1);
        return new Values(square, probabilities, p -> {
            double logSquare = logSquare(square, Checks.level("A probability", p));
            return logSquare == Double.POSITIVE_INFINITY
                    ? logSquare
                    : Math.exp(square.logPartialMean(logSquare)) / (1 - p);
        });
    }

    private static double logSquare(GammaMixture square, double p) {
        Checks.probability("A probability", p);
        return square.logQuantile(new Chance(Math.abs(2 * p - 1), 2 * Math.min(p, 1 - p)));
    }

    @Override
    public String toString() {
        return Summary.of(this).with("mixing", mixing).toString();
    }
}
