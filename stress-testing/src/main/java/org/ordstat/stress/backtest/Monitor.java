package org.ordstat.stress.backtest;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;

/**
 * A test of the forecasts that may be read every day, after Wang, Wang and Ziegel ("E-backtesting"). It bets against them, and M is its wealth. If
 * the value at risk is right and the shortfall not too low, M ever reaches 1/α with a probability of at most α, under any dependence. Immutable.
 */
public final class Monitor {
    /** M is the mean over the stakes (1 − q)·2ᵏ/10 for so many k, each at most ½. */
    private static final int STAKES = 6;

    private final double[] logs;

    /** A day whose shortfall is NaN, or not above its value at risk, is judged by the value at risk alone. */
    Monitor(double quantile, double[] losses, double[] valuesAtRisk, double[] shortfalls) {
        logs = new double[losses.length];
        double[] products = new double[STAKES];
        for (int day = 0; day < logs.length; day++) {
            double excess = Math.max(0, losses[day] - valuesAtRisk[day]);
            double e = (shortfalls[day] > valuesAtRisk[day]
                            ? excess / (shortfalls[day] - valuesAtRisk[day])
                            : Math.signum(excess))
                    / (1 - quantile);
            for (int k = 0; k < STAKES; k++) {
                products[k] += Math.log1p(Math.min(0.5, (1 - quantile) * (1 << k) / 10) * (e - 1));
            }
            logs[day] = Arrays.stream(products).reduce(Logs::add).orElseThrow() - Math.log(STAKES);
        }
    }

    /** The natural logarithm of M after each tested day. */
    public double[] logValues() {
        return logs.clone();
    }

    /** 1 over the greatest M so far, and at most 1. It holds however often it is read. */
    public double pValue() {
        return Math.min(1, Math.exp(-Vectors.max(logs)));
    }

    /** The first tested day, counted from 0, on which M reaches 1/(1 − confidence). */
    public OptionalInt alarm(double confidence) {
        double bar = -Math.log1p(-Checks.level("The confidence", confidence));
        return IntStream.range(0, logs.length).filter(day -> logs[day] >= bar).findFirst();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("days", logs.length)
                .with("pValue", pValue())
                .toString();
    }
}
