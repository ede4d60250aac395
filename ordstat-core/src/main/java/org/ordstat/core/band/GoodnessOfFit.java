package org.ordstat.core.band;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.contract.CoreRules;
import org.ordstat.core.statistic.SettledStatistic;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.core.walk.Sizes;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.CutList;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.Spec;
import org.ordstat.spi.Tail;
import org.ordstat.spi.lookup.Probe;

/**
 * An exact test of whether independent values come from a fully specified law, continuous or {@linkplain CountDistribution of counts}. By default it is two-sided,
 * at level 0.05, against the uniform law. Immutable and thread-safe.
 */
public final class GoodnessOfFit {
    private static final int MOST_SIMULATIONS = 10_000_000;

    /** A p-value below this suggests that a law's defaults were not meant. */
    private static final double FAR = 1e-6;

    /** A bound whose logarithm is nearer than this shows the same digits as the exact p-value. */
    private static final double LOOSE_BOUND = 1e-3;

    private static final double USUAL_P_VALUE = 0.01;

    private final Statistic statistic;
    private final Sides sides;
    private final double alpha;
    private final Distribution distribution;

    /** The name of the distribution, if that leaves every parameter at its default. */
    private final @Nullable String standardLaw;

    private final @Nullable Rounding rounding;
    private final boolean exactLevels;
    private final Execution execution;

    private GoodnessOfFit(
            Statistic statistic,
            Sides sides,
            double alpha,
            Distribution distribution,
            @Nullable String standardLaw,
            @Nullable Rounding rounding,
            boolean exactLevels,
            Execution execution) {
        this.exactLevels = exactLevels;
        this.standardLaw = standardLaw;
        this.statistic = statistic;
        this.sides = sides;
        this.alpha = alpha;
        this.distribution = distribution;
        this.rounding = rounding;
        this.execution = execution;
    }

    /** A two-sided test at the level 0.05 against the uniform distribution. A statistic that breaks its contract is refused. */
    public static GoodnessOfFit of(Statistic statistic) {
        CoreRules.checked(statistic, Probe.GLANCE);
        return new GoodnessOfFit(
                statistic, Sides.TWO, 0.05, Distribution.named("uniform"), null, null, false, Execution.defaults());
    }

    /** @deprecated Use {@link #withTail}. */
    @Deprecated
    public GoodnessOfFit withSides(Sides sides) {
        return withTail(sides.tail());
    }

    /** The side on which values may leave the band; both by default. */
    public GoodnessOfFit withTail(Tail tail) {
        Sides sides = switch (tail) {
            case LOWER -> Sides.LOWER;
            case UPPER -> Sides.UPPER;
            case BOTH -> Sides.TWO;
        };
        return new GoodnessOfFit(statistic, sides, alpha, distribution, standardLaw, rounding, exactLevels, execution);
    }

    /** The level of the test, strictly between 0 and 1. */
    public GoodnessOfFit withAlpha(double alpha) {
        return new GoodnessOfFit(
                statistic,
                sides,
                Checks.level("alpha", alpha),
                distribution,
                standardLaw,
                rounding,
                exactLevels,
                execution);
    }

    /** The law under the null hypothesis. Its parameters must not have been fitted to the same data; for that see {@link #testFitted}. */
    public GoodnessOfFit withDistribution(Distribution distribution) {
        CoreRules.checked(distribution, Probe.GLANCE);
        return new GoodnessOfFit(statistic, sides, alpha, distribution, null, rounding, exactLevels, execution);
    }

    /** The same by name, for a continuous law such as {@code normal:sd=2} or for counts such as {@code poisson:mean=3}. */
    public GoodnessOfFit withDistributionNamed(String text) {
        Spec spec = Spec.parse(text);
        return new GoodnessOfFit(
                statistic,
                sides,
                alpha,
                CountDistribution.isNamedBy(text)
                        ? CountDistribution.named(text)
                        : CoreRules.checked(Distribution.named(text), Probe.GLANCE),
                spec.parameters().isEmpty() && Family.isNamedBy(spec) ? spec.name() : null,
                rounding,
                exactLevels,
                execution);
    }

    /** Takes the values as rounded. Without this they are so only if one lies on the edge of the support, with a warning. */
    public GoodnessOfFit withRounding(Rounding rounding) {
        return new GoodnessOfFit(
                statistic,
                sides,
                alpha,
                distribution,
                standardLaw,
                Objects.requireNonNull(rounding, "rounding"),
                exactLevels,
                execution);
    }

    /**
     * Walks through all values however many there are. Without this, above a million values the band's level and the
     * p-value are extrapolated from smaller samples, or a tiny p-value is bounded, and the result states those errors.
     */
    public GoodnessOfFit withExactLevels() {
        return new GoodnessOfFit(statistic, sides, alpha, distribution, standardLaw, rounding, true, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public GoodnessOfFit withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new GoodnessOfFit(statistic, sides, alpha, distribution, standardLaw, rounding, exactLevels, execution);
    }

    /** The band that n values leave with chance alpha. */
    public Band band(int n) {
        Sizes.requireOneGroup(n);
        return new Band(
                largeSample(n)
                        .flatMap(sample -> Calibration.extrapolated(sample, alpha))
                        .orElseGet(() -> Calibration.exact(statistic, sides, n, alpha, distribution, execution)),
                distribution,
                alpha);
    }

    /**
     * Tests independent values, in any order and in the units of the null distribution. An empty sample, a NaN, or more
     * than 10,000,000 values are refused.
     */
    public Fit test(double[] values) {
        return test(values, values.length, true);
    }

    /** Tests the smallest of {@code total} values against the band for all of them. If some are missing, the p-value is an upper bound. */
    public Fit testSmallest(double[] values, int total) {
        return test(values, total, false);
    }

    private Fit test(double[] values, int total, boolean mayBeCut) {
        int n = Sizes.requireOneGroup(
                Checks.count("The total number of values", total, checked(values).length, Integer.MAX_VALUE));
        Sample sample = new Sample(values, n, statistic, sides, distribution, rounding, execution);
        double deviation = sample.greatestDeviation();
        Level pValue = pValue(n, deviation);
        List<Caveat> caveats = new ArrayList<>();
        if (mayBeCut && sample.isOfPValues()) {
            caveats.addAll(CutList.caveats(values, "the p-value is far too small"));
        }
        if (pValue.isBound() && pValue.logError() > LOOSE_BOUND) {
            caveats.add(Caveat.note(
                            CaveatKind.UPPER_BOUND,
                            String.format(
                                            Locale.ROOT,
                                            "The p-value is an upper bound, at most %.0e times the exact one, which takes far longer.",
                                            Math.exp(pValue.logError()))
                                    .replace("e+0", "e"))
                    .withRemedy(Remedy.of("exact")));
        }
        if (standardLaw != null && pValue.chance().value() < FAR) {
            caveats.add(Caveat.doubt(
                            CaveatKind.DEFAULT_PARAMETERS,
                            "This tests the standard " + standardLaw
                                    + " distribution, with every parameter at its default. To ask whether any "
                                    + standardLaw
                                    + " distribution fits, fit the parameters.")
                    .withRemedy(Remedy.of("fit")));
        }
        return new Fit(sample, pValue, band(n), distribution, Map.of(), 0, caveats);
    }

    /** Whether {@link #testFitted} takes the family that the text names. */
    public static boolean canFit(String family) {
        return Family.isNamedBy(Spec.parse(family));
    }

    /**
     * Tests against a family such as {@code normal} or {@code gamma:shape=2}, in place of the null distribution. The
     * parameters that it leaves out are estimated. The p-value and the band come from simulated samples, each fitted again.
     * {@linkplain #withRounding Rounded} values are fitted as intervals, and the samples are rounded alike.
     */
    public Fit testFitted(double[] values, String family, int simulations) {
        int n = Sizes.requireOneGroup(checked(values).length);
        int extreme = (int) Math.floor(
                alpha * (Checks.count("The number of simulations", simulations, 1, MOST_SIMULATIONS) + 1.0) + 1e-9);
        if (extreme == 0 || extreme > simulations) {
            throw new InvalidInputException(simulations + " simulations are too few for the level " + alpha + ".");
        }
        Family laws = new Family(Spec.parse(family));
        Grid grid = laws.gridOf(values, rounding);
        double[] parameters = laws.fitData(values, grid);
        Distribution fitted = laws.law(parameters);
        Sample sample = new Sample(values, n, statistic, sides, fitted, rounding, execution);
        double deviation = sample.greatestDeviation();
        double[] simulated =
                new Refitting(laws, statistic, sides, grid).deviations(parameters, n, simulations, execution);
        int hits = (int) Vectors.count(simulated, value -> value >= deviation - Acceptance.tie(deviation));
        Permutations.Tally tally = new Permutations.Tally(hits, simulations);
        double critical = simulated[simulations - extreme] + Acceptance.tie(simulated[simulations - extreme]);
        double level = (1.0 + (double) Vectors.count(simulated, value -> value > critical)) / (simulations + 1);
        Band band =
                new Band(new Calibration(new Edges(statistic, sides, n, critical, execution), level, 0), fitted, alpha);
        return new Fit(
                sample,
                Level.exact(new Probability(tally.pValue(), Math.log(tally.pValue()))),
                band,
                fitted,
                laws.named(parameters),
                tally.standardError(),
                List.of());
    }

    private static double[] checked(double[] values) {
        if (values.length == 0) {
            throw new InvalidInputException("There are no values to test.");
        }
        return Checks.allFinite("the data", values);
    }

    /** The power on n values when exactly {@code count} of them come from {@code contamination}. */
    public Power powerAtCount(int n, Distribution contamination, int count) {
        Sizes.requireTwoGroups(Sizes.requireOneGroup(n), count);
        Contamination seen = contaminate(n, contamination);
        return new Power(
                seen.band(),
                share -> seen.atCount((int) Math.round(share * n)),
                (double) count / n,
                contamination,
                true);
    }

    /** The power on n values when each comes from {@code contamination} with the chance {@code fraction}. */
    public Power powerAtFraction(int n, Distribution contamination, double fraction) {
        Checks.probability("The contaminated fraction", fraction);
        Contamination seen = contaminate(n, contamination);
        return new Power(seen.band(), seen::atFraction, fraction, contamination, false);
    }

    private Contamination contaminate(int n, Distribution contamination) {
        if (distribution instanceof CountDistribution || contamination instanceof CountDistribution) {
            throw new InvalidInputException(
                    "The power is known for continuous distributions only, and not for counts.");
        }
        CoreRules.checked(contamination, Probe.GLANCE);
        Band band = withExactLevels().band(n);
        return new Contamination(band, band.limits(), distribution, contamination, execution);
    }

    private Level pValue(int n, double deviation) {
        if (Double.isInfinite(deviation)) {
            return Level.exact(deviation > 0 ? Probability.ZERO : Probability.ONE);
        }
        double reached = distribution instanceof CountDistribution ? deviation - Acceptance.tie(deviation) : deviation;
        return largeSample(n)
                .map(sample -> sample.level(deviation))
                // A loose bound must not stand where it could decide the test.
                .filter(level -> !level.isBound()
                        || level.logError() < LOOSE_BOUND
                        || level.chance().value() < Math.min(alpha, FAR))
                .orElseGet(() -> Level.exact(Acceptance.level(
                        new Edges(statistic, sides, n, reached, execution),
                        distribution,
                        expectedPValue(n, reached),
                        execution)));
    }

    /** It sets the depth of the first walk, so a guess that is too high costs a second. */
    private double expectedPValue(int n, double deviation) {
        return statistic instanceof SettledStatistic settled && deviation > 0
                ? Math.min(
                        USUAL_P_VALUE,
                        4 * Math.exp(settled.oneSide(n, deviation).least()))
                : USUAL_P_VALUE;
    }

    private Optional<LargeSample> largeSample(int n) {
        return exactLevels || n <= LargeSample.MOST_WALKED
                ? Optional.empty()
                : LargeSample.of(statistic, sides, n, distribution, execution);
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
