package org.ordstat.timeseries.volatility;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Kolmogorov;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.timeseries.block.Series;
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

    /** Changed only while a copy is made. */
    private static final class Settings {
        Feature feature = Feature.named("volatility");
        Weight weight = Weight.named("gaussian");
        int blocks = 10;
        int[] blockEnds = {};
        int permutations = Permutations.DEFAULT_COUNT;
        boolean centred;
        Execution execution = Execution.defaults();

        Settings copy() {
            Settings copy = new Settings();
            copy.feature = feature;
            copy.weight = weight;
            copy.blocks = blocks;
            copy.blockEnds = blockEnds;
            copy.permutations = permutations;
            copy.centred = centred;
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

    public static ConstancyTest of(ChangeStatistic statistic) {
        Objects.requireNonNull(statistic, "statistic");
        return new ConstancyTest(statistic, new Settings());
    }

    public ConstancyTest withFeature(Feature feature) {
        Objects.requireNonNull(feature, "feature");
        return with(copy -> copy.feature = feature);
    }

    public ConstancyTest withWeight(Weight weight) {
        Objects.requireNonNull(weight, "weight");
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

    public ConstancyTest withPermutations(int count) {
        return with(copy -> copy.permutations = Permutations.checkedCount(count));
    }

    /** Subtracts the mean of the series first. */
    public ConstancyTest withCentring() {
        return with(copy -> copy.centred = true);
    }

    public ConstancyTest withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return with(copy -> copy.execution = execution);
    }

    private ConstancyTest with(Consumer<Settings> change) {
        Settings copy = settings.copy();
        change.accept(copy);
        return new ConstancyTest(statistic, copy);
    }

    public Constancy test(double[] values) {
        Series series = series(values);
        int[] ends = blockEnds(values.length);
        if (statistic == ChangeStatistic.CUSUM) {
            double cusum = Cusum.of(series);
            return new Constancy(
                    cusum,
                    Kolmogorov.cdf(cusum).complement(),
                    0,
                    series.segments(ends),
                    series.warnings(ends, "blocks"));
        }
        Permutable permutable = permutable(series, ends);
        Permutations.Tally tally = Permutations.of(settings.permutations, settings.execution)
                .tally(permutable.observed(), permutable::workSpace);
        return new Constancy(
                permutable.reported(),
                tally.pValue(),
                tally.standardError(),
                series.segments(ends),
                series.warnings(ends, "blocks"));
    }

    Series series(double[] values) {
        return Series.of(values, settings.feature, settings.centred);
    }

    /** The decision alone, which mostly takes far fewer permutations. */
    boolean rejects(Series part, int[] ends, double alpha, Execution execution) {
        if (statistic == ChangeStatistic.CUSUM) {
            return Kolmogorov.cdf(Cusum.of(part)).complement() <= alpha;
        }
        if (1.0 / (1 + settings.permutations) > alpha) {
            throw new InvalidInputException("With " + settings.permutations
                    + " permutations no p-value is as small as alpha, " + alpha + ". Use more.");
        }
        Permutable permutable = permutable(part, ends);
        return Permutations.of(settings.permutations, execution)
                        .tallyUntilDecided(alpha, permutable.observed(), permutable::workSpace)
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
                    + ", but must end with the series, at " + n + ".");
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
        return IntStream.range(0, ends.length).allMatch(block -> Series.length(ends, block) >= SHORTEST_BLOCK)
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
                .with("permutations", settings.permutations)
                .toString();
    }
}
