package org.ordstat.core.band;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.core.walk.Sizes;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * An exact test of whether independent values come from a fully specified continuous law. By default it is two-sided,
 * at level 0.05, against the uniform law. Immutable and thread-safe.
 */
public final class GoodnessOfFit {
    private final Statistic statistic;
    private final Sides sides;
    private final double alpha;
    private final Distribution distribution;
    private final @Nullable Rounding rounding;
    private final Execution execution;

    private GoodnessOfFit(
            Statistic statistic,
            Sides sides,
            double alpha,
            Distribution distribution,
            @Nullable Rounding rounding,
            Execution execution) {
        this.statistic = statistic;
        this.sides = sides;
        this.alpha = alpha;
        this.distribution = distribution;
        this.rounding = rounding;
        this.execution = execution;
    }

    public static GoodnessOfFit of(Statistic statistic) {
        Objects.requireNonNull(statistic, "statistic");
        return new GoodnessOfFit(statistic, Sides.TWO, 0.05, Distribution.named("uniform"), null, Execution.defaults());
    }

    public GoodnessOfFit withSides(Sides sides) {
        Objects.requireNonNull(sides, "sides");
        return new GoodnessOfFit(statistic, sides, alpha, distribution, rounding, execution);
    }

    public GoodnessOfFit withAlpha(double alpha) {
        return new GoodnessOfFit(statistic, sides, Checks.level("alpha", alpha), distribution, rounding, execution);
    }

    /** The law under the null hypothesis. Its parameters must not have been fitted to the same data. */
    public GoodnessOfFit withDistribution(Distribution distribution) {
        Objects.requireNonNull(distribution, "distribution");
        return new GoodnessOfFit(statistic, sides, alpha, distribution, rounding, execution);
    }

    /** Takes the values as rounded. Without this they are so only if one lies on the edge of the support, with a warning. */
    public GoodnessOfFit withRounding(Rounding rounding) {
        return new GoodnessOfFit(
                statistic, sides, alpha, distribution, Objects.requireNonNull(rounding, "rounding"), execution);
    }

    public GoodnessOfFit withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new GoodnessOfFit(statistic, sides, alpha, distribution, rounding, execution);
    }

    /** The band that n values leave with chance alpha. */
    public Band band(int n) {
        return bandOf(calibrate(n));
    }

    public Fit test(double[] values) {
        if (values.length == 0) {
            throw new InvalidInputException("There are no values to test.");
        }
        int n = Sizes.requireOneGroup(values.length);
        Sample sample =
                new Sample(Checks.allFinite("the data", values), statistic, sides, distribution, rounding, execution);
        double deviation = sample.greatestDeviation();
        Calibration calibration = calibrate(n);
        return new Fit(
                sample,
                statistic.value(deviation, sides),
                pValue(n, deviation),
                bandOf(calibration),
                calibration.acceptance().deviation);
    }

    /** The power on n values when exactly {@code count} of them come from {@code contamination}. */
    public Power powerAtCount(int n, Distribution contamination, int count) {
        Sizes.requireTwoGroups(Sizes.requireOneGroup(n), count);
        Contamination seen = contaminate(n, contamination);
        return new Power(seen.band(), share -> seen.atCount((int) Math.round(share * n)), (double) count / n);
    }

    /** The power on n values when each comes from {@code contamination} with the chance {@code fraction}. */
    public Power powerAtFraction(int n, Distribution contamination, double fraction) {
        Checks.probability("The contaminated fraction", fraction);
        Contamination seen = contaminate(n, contamination);
        return new Power(seen.band(), seen::atFraction, fraction);
    }

    private Contamination contaminate(int n, Distribution contamination) {
        Calibration calibration = calibrate(n);
        return new Contamination(
                bandOf(calibration), calibration.acceptance().limits, distribution, contamination, execution);
    }

    private Probability pValue(int n, double deviation) {
        if (Double.isInfinite(deviation)) {
            return deviation > 0 ? Probability.ZERO : Probability.ONE;
        }
        return new Acceptance(statistic, sides, n, deviation, execution).level(0.01);
    }

    private Calibration calibrate(int n) {
        return Calibration.search(statistic, sides, Sizes.requireOneGroup(n), alpha, execution);
    }

    private Band bandOf(Calibration calibration) {
        return new Band(calibration, statistic.value(calibration.acceptance().deviation, sides), distribution);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", statistic.title())
                .with("sides", sides)
                .with("alpha", alpha)
                .with("distribution", distribution)
                .with("rounding", rounding)
                .toString();
    }
}
