package org.ordstat.integration.calibration;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.skew.Portfolio;

/**
 * Simulated returns in some unit: three exchangeable factors, unless a cell says otherwise, and a portfolio that holds
 * one of each. Clustered ones are daily returns, and the method is told so.
 */
@SuppressWarnings("ArrayRecordComponent")
record Book(double[][] rows, double unit, double df, boolean clustered) {
    static final double RHO = 0.4;
    static final double LOSS_DEVIATION = Math.sqrt(3 + 6 * RHO);

    /** The clustered losses have no closed form, so their truth is that of one very long run. */
    private static final double[] LONG_RUN = Arrays.stream(clustered(new Data(1), 2_000_000).rows)
            .mapToDouble(row -> -Arrays.stream(row).sum())
            .sorted()
            .toArray();

    private static final Map<Double, Double> LONG_RUN_SHORTFALLS = new java.util.concurrent.ConcurrentHashMap<>();

    static Book normal(Data data, int n, int factors, double rho, UnaryOperator<double[]> written, double unit) {
        return new Book(
                Data.rows(n, () -> written.apply(data.commonFactor(factors, rho))),
                unit,
                Double.POSITIVE_INFINITY,
                false);
    }

    static Book normal(Data data, int n) {
        return normal(data, n, 3, RHO, row -> row, 1);
    }

    static Book student(Data data, int n, int df) {
        return new Book(
                Data.rows(n, () -> {
                    double factor = data.studentFactor(df);
                    return Data.map(data.commonFactor(3, RHO), z -> factor * z);
                }),
                1,
                df,
                false);
    }

    /** A common normal factor, and a GARCH series of its own for each. */
    static Book clustered(Data data, int n) {
        double[][] own = Data.transposed(Data.rows(3, () -> data.garch(n)));
        return new Book(
                Arrays.stream(own)
                        .map(row -> {
                            double common = Math.sqrt(RHO) * data.random.nextGaussian();
                            return Data.map(row, z -> common + Math.sqrt(1 - RHO) * z);
                        })
                        .toArray(double[][]::new),
                1,
                Double.POSITIVE_INFINITY,
                true);
    }

    private int factors() {
        return rows[0].length;
    }

    History history() {
        History history = History.of(
                rows,
                Portfolio.of(DoubleStream.generate(() -> 1).limit(factors()).toArray()));
        return clustered ? history.withDailyPeriods() : history;
    }

    /** 1.3 deviations of a normal loss, which about a tenth of the periods exceed. */
    double level() {
        return 1.3 * LOSS_DEVIATION * unit;
    }

    /** Each factor bears the same part of any loss. */
    double[] scenario() {
        return DoubleStream.generate(() -> -level() / factors())
                .limit(factors())
                .toArray();
    }

    double valueAtRisk(double quantile) {
        return clustered
                ? LONG_RUN[(int) (quantile * LONG_RUN.length)]
                : LOSS_DEVIATION * unit * TDistribution.of(Math.min(df, 1e9)).inverseCumulativeProbability(quantile);
    }

    /** The mean of the losses beyond a level. */
    double shortfall(double loss) {
        if (clustered) {
            return LONG_RUN_SHORTFALLS.computeIfAbsent(
                    loss,
                    level -> Arrays.stream(LONG_RUN)
                            .filter(each -> each >= level)
                            .average()
                            .orElseThrow());
        }
        double z = loss / (LOSS_DEVIATION * unit);
        TDistribution law = TDistribution.of(Math.min(df, 1e9));
        return LOSS_DEVIATION
                * unit
                * law.density(z)
                / law.survivalProbability(z)
                * (Double.isInfinite(df) ? 1 : (df + z * z) / (df - 1));
    }
}
