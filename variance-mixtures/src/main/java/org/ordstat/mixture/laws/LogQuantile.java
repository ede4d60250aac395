package org.ordstat.mixture.laws;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ordstat.mixture.mixing.MixingLaw;
import org.ordstat.numerics.Checks;
import org.ordstat.spi.InvalidInputException;

/**
 * log W as a function of the log-odds s of u, for any law and any s. Beyond the reach of a bare quantile function it goes
 * on in a straight line, which is a power tail.
 */
public final class LogQuantile {
    /** 1 − u is 15 units in the last place here. */
    private static final double HIGHEST = 34;

    private static final double LOWEST = -690;

    /** From here on the rounding of u shows in the 12th digit. */
    private static final double COARSE = 9;

    private static final double SLOPE_SPAN = 4;

    private final MixingLaw law;
    private final @Nullable DoubleUnaryOperator exact;
    private final double from;
    private final double to;

    public LogQuantile(MixingLaw law) {
        this.law = law;
        exact = law.logQuantileByLogOdds().orElse(null);
        from = exact == null ? reach(LOWEST) : Double.NEGATIVE_INFINITY;
        to = exact == null ? reach(HIGHEST) : Double.POSITIVE_INFINITY;
        if (exact == null && at(-2) > at(2)) {
            throw new InvalidInputException(
                    "The quantile function of the mixing distribution falls, but must rise with u.");
        }
    }

    /** Backs away from where the quantile overflows or underflows. */
    private double reach(double furthest) {
        double s = furthest;
        while (Math.abs(s) > SLOPE_SPAN && !Double.isFinite(Math.log(law.quantile(chance(s))))) {
            s *= 0.85;
        }
        return s;
    }

    private static double chance(double s) {
        return s > 0 ? 1 - 1 / (1 + Math.exp(s)) : 1 / (1 + Math.exp(-s));
    }

    /** The log-density of the log-odds of a uniform value. */
    public static double logWeight(double s) {
        return -Math.abs(s) - 2 * Math.log1p(Math.exp(-Math.abs(s)));
    }

    public boolean reaches(double s) {
        return s >= from && s <= to;
    }

    public double at(double s) {
        if (exact != null) {
            return exact.applyAsDouble(s);
        }
        if (!reaches(s)) {
            double end = s > to ? to : from;
            double inner = end - Math.copySign(SLOPE_SPAN, end);
            double last = at(end);
            return last + (s - end) * (last - at(inner)) / (end - inner);
        }
        double u = chance(s);
        double value = logAt(u);
        if (s < COARSE) {
            return value;
        }
        // Interpolates between neighbouring doubles, whose complements are exact.
        double neighbour = Math.nextDown(u);
        return value + (logAt(neighbour) - value) * (1 / (1 + Math.exp(s)) - (1 - u)) / (u - neighbour);
    }

    private double logAt(double u) {
        double w = law.quantile(u);
        if (!(w > 0 && w < Double.POSITIVE_INFINITY)) {
            Checks.positive("The quantile of the mixing distribution at " + u, w);
        }
        return Math.log(w);
    }
}
