package org.ordstat.mixture.box;

import java.util.function.DoubleUnaryOperator;
import org.ordstat.mixture.laws.LogQuantile;

/**
 * Where W is drawn from: the log-odds of its u are shift + spread·logit(v), for a uniform v. A spread of at least 1
 * keeps the importance weight bounded.
 */
record Proposal(double shift, double spread) {
    static final Proposal UNTILTED = new Proposal(0, 1);

    /** Centred on the peak of a function of the log-odds times their density, and as wide. */
    static Proposal around(DoubleUnaryOperator logFunction) {
        DoubleUnaryOperator target = s -> {
            double value = logFunction.applyAsDouble(s) + LogQuantile.logWeight(s);
            return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
        };
        double peak = 0;
        double top = target.applyAsDouble(0);
        // The density alone is below exp(−|s|), which ends the scan. A scan also crosses a flat stretch of the
        // function.
        for (double far = 1; far < -top && far < 1e9; far *= 2) {
            for (double s : new double[] {far, -far}) {
                double value = far < -top ? target.applyAsDouble(s) : Double.NEGATIVE_INFINITY;
                if (value > top) {
                    top = value;
                    peak = s;
                }
            }
        }
        for (double step = Math.abs(peak) / 2; step > 0.2; step /= 2) {
            for (double s : new double[] {peak + step, peak - step}) {
                double value = target.applyAsDouble(s);
                if (value > top) {
                    top = value;
                    peak = s;
                    break;
                }
            }
        }
        double below = extent(target, peak, top, -1);
        double above = extent(target, peak, top, 1);
        // The logistic density falls by e² at ±3.3. A wider one makes the weights vanish smoothly at both ends.
        return new Proposal(peak + (above - below) / 4, Math.max(1, (above + below) / 4.5));
    }

    /** How far the target goes before it has fallen by e². */
    private static double extent(DoubleUnaryOperator target, double peak, double top, int side) {
        double distance = 1.5;
        while (distance < 1e6 && target.applyAsDouble(peak + side * distance) > top - 2) {
            distance *= 1.5;
        }
        return distance / 1.2;
    }

    boolean isTilted() {
        return shift != 0 || spread != 1;
    }

    double logWeight(double v) {
        if (!isTilted()) {
            return 0;
        }
        double logit = Math.log(v / (1 - v));
        return LogQuantile.logWeight(shift + spread * logit) + Math.log(spread / (v * (1 - v)));
    }
}
