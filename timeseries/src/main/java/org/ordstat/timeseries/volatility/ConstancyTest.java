package org.ordstat.timeseries.volatility;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.lookup.Probe;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.block.StandardFeatures;
import org.ordstat.timeseries.block.Standardised;
import org.ordstat.timeseries.clustering.ClusterCheck;
import org.ordstat.timeseries.clustering.JumpRatio;
import org.ordstat.timeseries.contract.TimeseriesRules;
import org.ordstat.timeseries.estimation.GarchSearch;
import org.ordstat.timeseries.split.ZeroRuns;
import org.ordstat.timeseries.statistic.BlockStatistic;
import org.ordstat.timeseries.statistic.CharacteristicRange;
import org.ordstat.timeseries.statistic.Cusum;
import org.ordstat.timeseries.statistic.Mood;
import org.ordstat.timeseries.statistic.Permutable;

/**
 * Tests whether a feature of a series with mean 0 is constant. By default that is the volatility, in 10 equal blocks,
 * with the Gaussian weight and 9,999 permutations. Immutable and thread-safe.
 */
public final class ConstancyTest {
    private static final int SHORTEST_BLOCK = 2;
    private static final int MOST_BLOCKS = 2000;

    /** Each simulated series is fitted several times, so there are fewer of them than of permutations. */
    private static final int USUAL_SIMULATIONS = 999;

    private static final int FEWEST_SIMULATIONS = 99;
    private static final int SIMULATED_VALUES = 10_000_000;

    /** The test has no level of its own. At the one that most readers take, the GARCH null must confirm a rejection. */
    private static final double USUAL_LEVEL = 0.05;

    /** Above this p-value no change is claimed that clusters would have to explain. */
    private static final double UNREMARKABLE = 0.2;

    /** Changed only while a copy is made. */
    private static final class Settings {
        Feature feature = Feature.named("volatility");
        Weight weight = Weight.named("gaussian");
        int blocks = 10;
        int[] blockEnds = {};
        OptionalInt permutations = OptionalInt.empty();

        @Nullable
        NullModel nullModel;

        boolean centred;
        boolean daily;
        Execution execution = Execution.defaults();

        Settings copy() {
            Settings copy = new Settings();
            copy.feature = feature;
            copy.weight = weight;
            copy.blocks = blocks;
            copy.blockEnds = blockEnds;
            copy.permutations = permutations;
            copy.nullModel = nullModel;
            copy.centred = centred;
            copy.daily = daily;
            copy.execution = execution;
            return copy;
        }
    }

    private final ChangeStatistic statistic;
    private final Settings settings;

    private ConstancyTest(ChangeStatistic statistic, Settings settings) {
        this.statistic = statistic;
        this.settings = settings;
    }

    /** Tests by this statistic whether the volatility is constant. */
    public static ConstancyTest of(ChangeStatistic statistic) {
        Objects.requireNonNull(statistic, "statistic");
        return new ConstancyTest(statistic, new Settings());
    }

    /** What is to be constant; the volatility by default. */
    public ConstancyTest withFeature(Feature feature) {
        Objects.requireNonNull(feature, "feature");
        return with(copy -> copy.feature = feature);
    }

    /**
     * The weight on the frequencies; Gaussian by default. One whose transform is NaN, uneven or not greatest at 0 is
     * refused.
     */
    public ConstancyTest withWeight(Weight weight) {
        TimeseriesRules.checked(weight, Probe.GLANCE);
        return with(copy -> copy.weight = weight);
    }

    /** Block j of N ends after ⌊jn/N⌋ values. */
    public ConstancyTest withBlocks(int count) {
        return with(copy -> {
            copy.blocks = Checks.count("The number of blocks", count, 2, MOST_BLOCKS);
            copy.blockEnds = new int[0];
        });
    }

    /** Each block ends after so many values; the last must be the length of the series. */
    public ConstancyTest withBlockEnds(int... ends) {
        return withBlocks(ends.length).with(copy -> copy.blockEnds = ends.clone());
    }

    /** Under {@link NullModel#GARCH} it is the number of simulated series, 999 by default. */
    public ConstancyTest withPermutations(int count) {
        return with(copy -> copy.permutations = OptionalInt.of(Permutations.checkedCount(count)));
    }

    /** The number of permutations, or of simulated series. */
    public int permutations() {
        return settings.permutations.orElse(allowsForClusters() ? USUAL_SIMULATIONS : Permutations.DEFAULT_COUNT);
    }

    /** What the series is taken to be if nothing changes: independent values, or a stationary GARCH. Without a choice it is the first, and where the volatility clusters, the second is tested too. */
    public ConstancyTest withNull(NullModel nullModel) {
        Objects.requireNonNull(nullModel, "nullModel");
        return with(copy -> copy.nullModel = nullModel);
    }

    /** The same test under the GARCH null, unless a null was chosen or that one cannot test so many values. */
    Optional<ConstancyTest> underGarch(int length) {
        return settings.nullModel == null && length >= GarchSearch.LEAST_LENGTH && suitsGarch()
                ? Optional.of(withNull(NullModel.GARCH))
                : Optional.empty();
    }

    private boolean suitsGarch() {
        return settings.feature.degree() == 2 && !settings.feature.isSigned();
    }

    boolean allowsForClusters() {
        return settings.nullModel == NullModel.GARCH;
    }

    /** Subtracts the mean of the series first. */
    public ConstancyTest withCentring() {
        return with(copy -> copy.centred = true);
    }

    /** Says that the values are returns of a day or less. Those cluster as a rule, so a weaker sign of it raises a doubt. */
    public ConstancyTest withDailyPeriods() {
        return with(copy -> copy.daily = true);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public ConstancyTest withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return with(copy -> copy.execution = execution);
    }

    private ConstancyTest with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new ConstancyTest(statistic, copy);
    }

    /**
     * Tests a series of returns or other changes, the oldest first and in any unit. A value that is not finite, or a
     * series too short for its blocks, is refused. Where the volatility clusters and no null was chosen, the result has the {@linkplain Constancy#garchPValue p-value of the GARCH null} too.
     */
    public Constancy test(double[] values) {
        Constancy found = underOwnNull(values);
        boolean doubted = ClusterCheck.asksForGarch(found.caveats());
        return underGarch(values.length)
                .filter(garch -> doubted || (found.pValue() <= USUAL_LEVEL && mayCluster(values, 1)))
                .map(garch -> garch.briefly(values))
                .filter(lasting -> doubted || lasting.pValue() > USUAL_LEVEL)
                .map(found::beside)
                .orElse(found);
    }

    /** With enough simulations for a p-value as small as alpha. Empty if that takes more than it has, and more than the usual permutations. */
    Optional<ConstancyTest> reaching(double alpha) {
        return IntStream.of(permutations(), Permutations.DEFAULT_COUNT)
                .filter(count -> 1.0 / (1 + count) <= alpha)
                .mapToObj(this::withPermutations)
                .findFirst();
    }

    /** For a test that nobody asked for, with as many simulations as take some seconds. */
    Constancy briefly(double[] values) {
        int affordable = Math.max(FEWEST_SIMULATIONS, SIMULATED_VALUES / values.length);
        return withPermutations(Math.min(permutations(), Math.min(USUAL_SIMULATIONS, affordable)))
                .test(values);
    }

    boolean mayCluster(double[] values, int changes) {
        return ClusterCheck.mayCluster(values, changes, settings.daily, settings.execution);
    }

    private Constancy underOwnNull(double[] values) {
        Series series = series(values);
        int[] ends = blockEnds(values.length);
        if (allowsForClusters()) {
            JumpRatio ratio = new JumpRatio(values);
            Permutations.Tally tally =
                    Permutations.of(permutations(), settings.execution).tally(ratio.statistic(), ratio.simulation());
            List<Caveat> caveats = new ArrayList<>(series.meanCaveats());

            new ZeroRuns(values)
                    .edgeOfPeg(1)
                    .ifPresent(
                            edge -> caveats.add(
                                    Caveat.doubt(
                                            CaveatKind.ZERO_RUNS,
                                            "A long run of zeros begins or ends after value " + edge
                                                    + ". No GARCH explains that, whatever the p-value says. Search for the breaks, or test the rest alone.")));
            return new Constancy(
                    ratio.statistic(),
                    tally.pValue(),
                    tally.standardError(),
                    series.segments(ends),
                    assumes(),
                    caveats);
        }
        if (statistic == ChangeStatistic.CUSUM) {
            double cusum = Cusum.of(series);
            return ofIndependent(series, ends, cusum, Kolmogorov.cdf(cusum).complement(), 0);
        }
        Permutable permutable = permutable(series, ends);
        Permutations.Tally tally =
                Permutations.of(permutations(), settings.execution).tally(permutable.observed(), permutable::workSpace);
        return ofIndependent(series, ends, permutable.reported(), tally.pValue(), tally.standardError());
    }

    private Constancy ofIndependent(Series series, int[] ends, double value, double pValue, double pError) {
        // Clusters only make the test reject too often, so they cast no doubt on a large p-value.
        List<Caveat> caveats = new ArrayList<>(series.meanCaveats());
        if (pValue <= UNREMARKABLE) {
            caveats.addAll(ClusterCheck.caveats(series, ends, "blocks", settings.daily, settings.execution));
        }
        return new Constancy(value, pValue, pError, series.segments(ends), assumes(), caveats);
    }

    List<Assumption> assumes() {
        List<Assumption> assumes = new ArrayList<>(
                List.of(allowsForClusters() ? Assumption.STATED_MODEL : Assumption.INDEPENDENT_PERIODS));
        if (!settings.centred && StandardFeatures.isAboutZero(settings.feature)) {
            assumes.add(Assumption.ZERO_MEAN);
        }
        if (statistic == ChangeStatistic.CUSUM && !allowsForClusters()) {
            assumes.add(Assumption.LARGE_SAMPLE);
        }
        return assumes;
    }

    boolean isDaily() {
        return settings.daily;
    }

    Series series(double[] values) {
        if (allowsForClusters()) {
            GarchSearch.requireLength(values.length);
            if (!suitsGarch()) {
                throw new InvalidInputException("The GARCH null tests the volatility, and no other feature.");
            }
        }
        return Series.of(values, settings.feature, settings.centred);
    }

    /** The decision alone, which mostly takes far fewer permutations. */
    boolean rejects(Series part, int[] ends, double alpha, Execution execution) {
        if (statistic == ChangeStatistic.CUSUM && !allowsForClusters()) {
            return Kolmogorov.cdf(Cusum.of(part)).complement() <= alpha;
        }
        if (1.0 / (1 + permutations()) > alpha) {
            throw new InvalidInputException("With " + permutations() + " permutations no p-value is as small as alpha, "
                    + alpha + ". Use more.");
        }
        Permutations draws = Permutations.of(permutations(), execution);
        if (!allowsForClusters()) {
            Permutable permutable = permutable(part, ends);
            return draws.tallyUntilDecided(alpha, permutable.observed(), permutable::workSpace)
                            .pValue()
                    <= alpha;
        }
        if (part.size() < GarchSearch.LEAST_LENGTH || Standardised.isConstant(part.values())) {
            return false;
        }
        JumpRatio ratio = new JumpRatio(part.values());
        return draws.tallyUntilDecided(alpha, ratio.statistic(), ratio.simulation())
                        .pValue()
                <= alpha;
    }

    Execution execution() {
        return settings.execution;
    }

    /** The blocks of the whole series. */
    int[] blockEnds(int n) {
        if (n < SHORTEST_BLOCK * settings.blocks) {
            throw new InvalidInputException("The series has " + n + " values, too few for " + settings.blocks
                    + " blocks of at least " + SHORTEST_BLOCK + ". Use fewer blocks.");
        }
        int[] ends = settings.blockEnds.length == 0 ? equalBlockEnds(n) : settings.blockEnds;
        if (ends[ends.length - 1] != n) {
            throw new InvalidInputException("The last block ends at " + ends[ends.length - 1]
                            + ", but must end with the series, at " + n + ".")
                    .withRemedies(Remedy.of("block-ends"));
        }
        for (int block = 0; block < ends.length; block++) {
            Checks.count(
                    "The length of block " + (block + 1),
                    (long) ends[block] - (block == 0 ? 0 : ends[block - 1]),
                    SHORTEST_BLOCK,
                    n);
        }
        return ends;
    }

    /** These blocks if each is long enough, and else equal ones. */
    int[] longEnough(int[] ends) {
        return Indices.all(ends.length, block -> Series.length(ends, block) >= SHORTEST_BLOCK)
                ? ends
                : equalBlockEnds(ends[ends.length - 1]);
    }

    /** The blocks of a part, fewer if it is short. */
    int[] equalBlockEnds(int n) {
        int count = Math.min(settings.blocks, n / SHORTEST_BLOCK);
        return IntStream.rangeClosed(1, count)
                .map(block -> (int) ((long) block * n / count))
                .toArray();
    }

    private Permutable permutable(Series series, int[] ends) {
        return switch (statistic) {
            case FOURIER -> BlockStatistic.fourier(series, ends, settings.weight);
            case LOG -> BlockStatistic.log(series, ends);
            case MAX -> BlockStatistic.range(series, ends);
            case CF -> new CharacteristicRange(series.values(), ends, settings.weight);
            case MOOD -> new Mood(series.values());
            case CUSUM -> throw new IllegalStateException("The CUSUM test does not permute.");
        };
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", statistic)
                .with("feature", settings.feature)
                .with("blocks", settings.blocks)
                .with("null", Objects.requireNonNullElse(settings.nullModel, NullModel.INDEPENDENT))
                .with("permutations", permutations())
                .toString();
    }

    /** The same for a series of one column, whose caveats the result keeps. Its dates tell whether the periods are daily. */
    public Constancy test(SeriesView series) {
        return (series.isDaily() ? withDailyPeriods() : this)
                .test(Inputs.onlyColumn(series))
                .after(series.caveats());
    }
}
