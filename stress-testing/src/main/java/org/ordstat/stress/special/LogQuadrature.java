package org.ordstat.stress.special;

import java.util.function.DoubleUnaryOperator;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;

/** Double-exponential rules on the logarithm of an integrand, so that a value of 1e-1000 keeps its digits. */
public final class LogQuadrature {
    private static final int LEAST_HALVINGS = 3;
    private static final int MOST_HALVINGS = 11;
    /** Each halving about squares the error, so the result is far closer than this. */
    private static final double SETTLED = 1e-9;
    /** Nodes run from e^−287 to e^287, whose squares are still finite. */
    private static final double HALF_LINE_REACH = 5.9;

    private static final double INTERVAL_REACH = 3.4;

    private LogQuadrature() {}

    /** log ∫ exp f(x) dx over x &gt; 0. */
    public static double halfLine(DoubleUnaryOperator f) {
        return trapezoid(HALF_LINE_REACH, t -> {
            double logX = Math.PI / 2 * Math.sinh(t);
            return f.applyAsDouble(Math.exp(logX)) + logX + Math.log(Math.PI / 2 * Math.cosh(t));
        });
    }

    /** log ∫ exp f(x) dx between two ends. */
    public static double between(double from, double to, DoubleUnaryOperator f) {
        if (!(to > from)) {
            return Double.NEGATIVE_INFINITY;
        }
        return trapezoid(INTERVAL_REACH, t -> {
            double odds = Math.exp(Math.PI * Math.sinh(t));
            double share = odds / (1 + odds);
            return f.applyAsDouble(from + (to - from) * share)
                    + Math.log((to - from) * Math.PI * Math.cosh(t) * share / (1 + odds));
        });
    }

    private static double trapezoid(double reach, DoubleUnaryOperator f) {
        double sum = f.applyAsDouble(0);
        double estimate = Double.NaN;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            Chunks.stopIfInterrupted();
            double step = Math.scalb(1.0, -halvings);
            for (int k = 1; k * step <= reach; k += halvings == 0 ? 1 : 2) {
                sum = Logs.add(sum, Logs.add(f.applyAsDouble(k * step), f.applyAsDouble(-k * step)));
            }
            double previous = estimate;
            estimate = sum + Math.log(step);
            if (halvings >= LEAST_HALVINGS
                    && !(Math.abs(estimate - previous) > SETTLED * Math.max(1, Math.abs(estimate)))) {
                break;
            }
        }
        return estimate;
    }
}
