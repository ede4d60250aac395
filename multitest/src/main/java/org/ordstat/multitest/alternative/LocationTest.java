package org.ordstat.multitest.alternative;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Chance;
import org.ordstat.spi.InvalidInputException;

/** The p-value of a t test, or with infinite degrees of freedom of a z test, at a given non-centrality. */
final class LocationTest implements Alternative {
    /** The quadrature takes a number of points proportional to the non-centrality. */
    private static final double GREATEST_SHIFT = 1e5;

    private final double degrees;
    private final double shift;
    private final int sides;
    private final ContinuousDistribution central;

    LocationTest(double degrees, double shift, int sides) {
        if (!(degrees >= 1)) {
            throw new InvalidInputException("The df of t is " + degrees + ", but must be at least 1.");
        }
        if (Double.isFinite(degrees) && Math.abs(shift) > GREATEST_SHIFT) {
            throw new InvalidInputException(
                    "The non-centrality is " + shift + ", past the limit of 100,000. Use the alternative dirac.");
        }
        this.degrees = degrees;
        this.shift = Checks.finite("The non-centrality", shift);
        this.sides = sides;
        central = Double.isFinite(degrees) ? TDistribution.of(degrees) : NormalDistribution.of(0, 1);
    }

    @Override
    public Chance cdf(double level) {
        if (level == 0 || level == 1 || shift == 0) {
            return Chance.of(level);
        }
        double critical = central.inverseSurvivalProbability(level / sides);
        double delta = sides == 2 ? Math.abs(shift) : shift;
        double otherSide = sides == 2 ? tail(critical, -delta) : 0;
        double rejected = tail(critical, delta) + otherSide;
        return rejected <= 0.5
                ? Chance.of(rejected)
                : Chance.of(Math.max(0, tail(-critical, -delta) - otherSide)).mirrored();
    }

    @Override
    public List<Tails> tails(double level) {
        if (sides == 1 || level == 0) {
            return Alternative.super.tails(level);
        }
        double critical = central.inverseSurvivalProbability(level / 2);
        return List.of(new Tails(1, above(critical, -shift), above(critical, shift)));
    }

    @Override
    public boolean isTwoSided() {
        return sides == 2;
    }

    private Chance above(double c, double delta) {
        double chance = tail(c, delta);
        return chance <= 0.5 ? Chance.of(chance) : Chance.of(tail(-c, -delta)).mirrored();
    }

    /**
     * P(T > c) = E Φ̄(cS − δ) with S² = χ²/df, by the trapezoidal rule in log S. The integrand is positive, smooth and
     * has one peak, so the rule converges geometrically and keeps its relative accuracy in the tails.
     */
    private double tail(double c, double delta) {
        if (Double.isInfinite(degrees) || Double.isInfinite(c)) {
            return normalTail(c - delta);
        }
        // The peak of df · (log s − s²/2) − (cs − δ)²/2, where the normal factor is in its tail.
        double norm = Math.hypot(c, Math.sqrt(degrees));
        double half = c / norm * delta / norm / 2;
        double root = Math.hypot(half, Math.sqrt(degrees) / norm);
        double peak = c <= delta ? 1 : half >= 0 ? half + root : degrees / norm / (root - half) / norm;
        double step = 0.55 / Math.sqrt(2 * degrees * Math.max(1, peak * peak) + Math.pow(Math.abs(delta) + 3, 2) + 20);
        double start = Math.log(peak);
        double sum = integrand(start, c, delta);
        for (int direction = -1; direction <= 1; direction += 2) {
            double term = sum;
            for (int i = 1; term > 1e-17 * step * sum; i++) {
                term = integrand(start + direction * i * step, c, delta);
                sum += term;
            }
        }
        return sum * step * degrees * RegularizedGamma.P.derivative(degrees / 2, degrees / 2);
    }

    private double integrand(double logS, double c, double delta) {
        return Math.exp(-degrees / 2 * (Math.expm1(2 * logS) - 2 * logS)) * normalTail(c * Math.exp(logS) - delta);
    }

    private static double normalTail(double z) {
        return Normal.cdf(-z);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("ncp", shift)
                .with("df", degrees)
                .with("sides", sides)
                .toString();
    }
}
