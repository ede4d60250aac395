package org.ordstat.cli.timeseries;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.Takes;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.describe.Subject;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.NullModel;
import org.ordstat.timeseries.volatility.Weight;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The series, and the test of its constancy. */
final class ConstancyOptions {
    @Mixin
    OneSeries input;

    @Option(names = "--centre", description = "Subtract the mean. Otherwise it is taken to be 0.")
    boolean centre;

    @Option(
            names = "--null",
            paramLabel = "MODEL",
            description =
                    "independent, or garch for returns whose volatility clusters. Default: independent, and garch too where clusters could explain a change.")
    @Nullable
    NullModel nullModel;

    @Option(names = "--statistic", paramLabel = "S", description = "fourier (default), log, max, cf, mood or cusum.")
    ChangeStatistic statistic = ChangeStatistic.FOURIER;

    @Option(
            names = "--feature",
            paramLabel = "NAME",
            description =
                    "volatility (default), absolute (better for heavy tails), kurtosis, mean, median, skewness or mad.")
    String feature = "volatility";

    @Option(names = "--weight", paramLabel = "W", description = "gaussian:a=1.5 (default), laplace:a= or uniform:a=.")
    String weight = "gaussian";

    @Option(names = "--blocks", paramLabel = "N", description = "The number of equal blocks. Default: 10.")
    @Nullable
    Integer blocks;

    @Takes(Takes.Kind.POSITION)
    @Option(
            names = "--block-ends",
            split = ",",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "Or where the blocks end, as positions or dates; the last is the end of the series.")
    List<String> blockEnds = new ArrayList<>();

    @Option(
            names = "--permutations",
            paramLabel = "N",
            description = "Default: 9999, or 999 simulated series with --null garch.")
    @Nullable
    Integer permutations;

    @Option(names = "--alpha", paramLabel = "A", description = "The level. Default: 0.05.")
    double alpha = 0.05;

    ConstancyTest test(Invocation invocation, Observations data) {
        if (!(alpha > 0 && alpha < 1)) {
            throw Sentence.refusal("{alpha} is {}, but must lie strictly between 0 and 1.", alpha);
        }
        invocation.usesOnlyIf(
                !allowsForClusters(),
                Sentence.of("under the GARCH null, which has a statistic of its own"),
                "statistic",
                "weight");
        if (blocks != null && !blockEnds.isEmpty()) {
            throw Sentence.refusal("Give either {blocks} or {block-ends}, not both.");
        }
        ConstancyTest test = ConstancyTest.of(statistic)
                .withFeature(Feature.named(feature))
                .withWeight(Weight.named(weight))
                .withExecution(invocation.execution());
        test = permutations == null ? test : test.withPermutations(permutations);

        test = nullModel == null ? test : test.withNull(nullModel);
        test = centre ? test.withCentring() : test;
        if (!blockEnds.isEmpty()) {
            return test.withBlockEnds(blockEnds.stream()
                    .map(String::strip)
                    .mapToInt(end -> end.matches("\\d{1,9}") ? Integer.parseInt(end) : data.countThrough(end))
                    .toArray());
        }
        return blocks == null ? test : test.withBlocks(blocks);
    }

    boolean allowsForClusters() {
        return nullModel == NullModel.GARCH;
    }

    Subject subject(Observations data) {
        return new Subject(
                data,
                input.series.valuesOf(data.names().get(0)),
                feature,
                centre,
                Objects.requireNonNullElse(nullModel, NullModel.INDEPENDENT));
    }
}
