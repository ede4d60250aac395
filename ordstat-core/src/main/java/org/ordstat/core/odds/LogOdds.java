package org.ordstat.core.odds;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.ordstat.spi.Chance;

/** The scale log(u / (1 − u)), on which both ends of [0, 1] have room. */
public final class LogOdds {
    /** Points stay normal doubles within this. */
    public static final double LIMIT = 708;

    private static final double LARGE = 1e300;

    private LogOdds() {}

    public static double of(Chance point) {
        return Math.max(-LIMIT, Math.min(LIMIT, Math.log(point.value() / point.complement())));
    }

    public static Chance point(double logOdds) {
        double odds = Math.exp(-Math.abs(logOdds));
        double larger = 1 / (1 + odds);
        return logOdds < 0 ? new Chance(odds * larger, larger) : new Chance(larger, odds * larger);
    }

    /** Where a falling function reaches 0; the point 0 if it is never positive, and 1 if it always is. */
    public static Chance root(ToDoubleFunction<Chance> falling, Chance guess) {
        DoubleUnaryOperator function = x -> Math.max(-LARGE, Math.min(LARGE, falling.applyAsDouble(point(x))));
        double near = of(guess);
        double direction = function.applyAsDouble(near) > 0 ? 1 : -1;
        for (double stride = 1e-4; direction * near < LIMIT; stride *= 8) {
            double far = Math.max(-LIMIT, Math.min(LIMIT, near + direction * stride));
            if ((function.applyAsDouble(far) > 0) != (direction > 0)) {
                // The solver takes a value of 0 for a root, but the function may be 0 on a whole interval.
                DoubleUnaryOperator neverZero = x -> {
                    double value = function.applyAsDouble(x);
                    return value == 0 ? -Double.MIN_NORMAL : value;
                };
                return point(
                        new BrentSolver(1e-16, 1e-16, 0).findRoot(neverZero, Math.min(near, far), Math.max(near, far)));
            }
            near = far;
        }
        return direction > 0 ? Chance.ONE : Chance.ZERO;
    }
}
