package org.ordstat.timeseries.clustering;

import java.util.Arrays;
import java.util.List;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.split.PrunedSearch;

/** Whether a GARCH explains changes that a method for independent values takes for breaks. It simulates nothing. */
public final class ClusterCheck {
    /** A longer series is judged by its last so many values. */
    private static final int LONGEST = 20_000;

    /** Twice the gain in log-likelihood over a constant variance: the 95% point of χ²₂. */
    public static final double CLEAR_GAIN = 6;

    /** A stationary GARCH passes this {@link JumpRatio} in about one series of 100. */
    private static final double CLEAR_JUMP = 14;

    /** A regime this long is more than one outlier. */
    private static final int MARGIN = 10;

    /** From this length on, the GARCH null keeps its level at a persistence of 0.98. */
    private static final int LONG = 2000;

    /** Among fewer values, a persistent GARCH seldom reaches this {@link JumpRatio}. */
    private static final double STRONG_JUMP = 25;

    private ClusterCheck() {}

    /** For a stretch in which the GARCH null is rejected. */
    public static List<String> ofRejection(double[] values) {
        return values.length >= LONG
                        || values.length < GarchSearch.LEAST_LENGTH
                        || Standardised.isConstant(values)
                        || new JumpRatio(values).statistic() >= STRONG_JUMP
                ? List.of()
                : List.of(
                        "A change rests on a weak jump among fewer than 2,000 values, where a persistent GARCH is rejected up to"
                                + " four times as often as stated. Confirm it on a longer series.");
    }

    public static List<String> warnings(double[] series, Execution execution) {
        double[] data = Arrays.copyOfRange(series, Math.max(0, series.length - LONGEST), series.length);
        if (data.length < GarchSearch.LEAST_LENGTH
                || Standardised.isConstant(data)
                || !clusters(new Standardised(data).values, execution)) {
            return List.of();
        }
        JumpRatio jumps = new JumpRatio(data);
        if (jumps.statistic() < CLEAR_JUMP) {
            return List.of(
                    "A stationary GARCH explains the series: its volatility clusters, which looks like breaks even when the process never changes. To allow for that, use the GARCH null.");
        }
        return clusters(jumps.withoutJumps(), execution)
                ? List.of(
                        "The volatility clusters between its breaks, as in a GARCH process, so some of the changes are no breaks. To allow for that, use the GARCH null.")
                : List.of();
    }

    /** Whether a GARCH fits clearly better than a constant variance, and than any regimes at the usual price of a break. */
    private static boolean clusters(double[] values, Execution execution) {
        GarchLikelihood likelihood = new GarchLikelihood(values);
        GarchSearch.Optimum fit = new GarchSearch(likelihood).roughGlobal();
        double gain = 2 * (likelihood.constantCost() - fit.cost());
        if (gain < CLEAR_GAIN) {
            return false;
        }
        Series series = Series.of(values, StandardFeatures.VOLATILITY, false);
        double price = 3 * Math.log(values.length);
        int[] ends = new PrunedSearch(series, StandardFeatures.VOLATILITY, price, MARGIN).ends(execution.silent());
        return gain > series.cost(new int[] {values.length}) - series.cost(ends) - price * (ends.length - 1);
    }
}
