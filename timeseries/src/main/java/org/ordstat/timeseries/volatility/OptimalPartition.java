package org.ordstat.timeseries.volatility;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.split.Cuts;
import org.ordstat.timeseries.split.PrunedSearch;
import org.ordstat.timeseries.split.RankConfirmation;
import org.ordstat.timeseries.split.ZeroRuns;
import org.slf4j.Logger;

/**
 * The partition that minimises Σ length · log(estimate + δ) + penalty · breaks over all partitions, in time close to
 * linear. Immutable and thread-safe.
 */
public final class OptimalPartition {
    private static final Logger LOG = Logging.of(OptimalPartition.class);

    private final MeanFeature feature;
    private final OptionalDouble penalty;
    private final int margin;
    private final boolean centred;
    private final Execution execution;

    private OptimalPartition(
            MeanFeature feature, OptionalDouble penalty, int margin, boolean centred, Execution execution) {
        this.feature = feature;
        this.penalty = penalty;
        this.margin = margin;
        this.centred = centred;
        this.execution = execution;
    }

    /** With the penalty 3 ln n and regimes of at least 5 values. The feature must be a {@link MeanFeature}. */
    public static OptimalPartition of(Feature feature) {
        Objects.requireNonNull(feature, "feature");
        if (feature instanceof MeanFeature mean) {
            return new OptimalPartition(mean, OptionalDouble.empty(), Cuts.USUAL_MARGIN, false, Execution.defaults());
        }
        throw new InvalidInputException(
                "The optimal partition needs a feature that is a mean of sizes, as the volatility is. Use recursive splitting for this one.");
    }

    /** The price of each break, in twice the log-likelihood. The default grows with the logarithm of the length. */
    public OptimalPartition withPenalty(double penalty) {
        if (Checks.finite("The penalty", penalty) < 0) {
            throw new InvalidInputException("The penalty is " + penalty + ", but must not be negative.");
        }
        return new OptimalPartition(feature, OptionalDouble.of(penalty), margin, centred, execution);
    }

    /** No regime is shorter than this. */
    public OptimalPartition withMargin(int margin) {
        return new OptimalPartition(feature, penalty, Cuts.checkedMargin(margin), centred, execution);
    }

    /** Subtracts the mean of the series first. */
    public OptimalPartition withCentring() {
        return new OptimalPartition(feature, penalty, margin, true, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public OptimalPartition withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new OptimalPartition(feature, penalty, margin, centred, execution);
    }

    /**
     * Finds the partition of least cost of a series of returns, the oldest first and in any unit. A value that is not
     * finite is refused.
     */
    public Regimes split(double[] values) {
        Series series = Series.of(values, feature, centred);
        double price = penalty.orElse(Regimes.usualPenalty(Cuts.requireRoom(values.length, margin)));
        ZeroRuns zeroRuns = new ZeroRuns(values);
        if (zeroRuns.leavesTooLittle(2L * margin)) {
            return Regimes.single(series, zeroRuns);
        }
        Series searched = zeroRuns.isThinned() ? Series.of(zeroRuns.thinned(), feature, centred) : series;
        int[] ends = new PrunedSearch(searched, feature, price, margin).ends(execution);
        LOG.debug(
                "{} regimes in {} of {} values, at a price of {} for a break",
                ends.length,
                searched.size(),
                values.length,
                price);
        return Regimes.of(
                series,
                zeroRuns,
                searched,
                ends,
                price,
                Stream.of(Assumption.INDEPENDENT_PERIODS, Assumption.NORMAL_VALUES, Assumption.ZERO_MEAN)
                        .limit(centred ? 2 : 3)
                        .toList(),
                Lists.joined(
                        Regimes.ofIndependence(searched, ends, false, execution),
                        RankConfirmation.caveats(searched.values(), ends)));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("feature", feature)
                .with("penalty", penalty)
                .with("margin", margin)
                .toString();
    }

    /** The same for a series of one column, whose caveats the result keeps. */
    public Regimes split(SeriesView series) {
        return split(Inputs.onlyColumn(series)).after(series.caveats());
    }
}
