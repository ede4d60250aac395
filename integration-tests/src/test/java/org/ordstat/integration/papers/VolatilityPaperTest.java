package org.ordstat.integration.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.Locator;
import org.ordstat.timeseries.volatility.NullModel;
import org.ordstat.timeseries.volatility.RecursiveSplitting;
import org.ordstat.timeseries.volatility.Weight;

/**
 * Wornowizki, Distribution-free analysis of homogeneity, Tables 14 to 17. Every cell is printed beside ours. One
 * marked + or - is known not to follow from the printed definitions: ours must lie above or below it, as the manual says.
 */
@Tag("papers")
class VolatilityPaperTest {
    private static final int SERIES = 1000;

    /** Each scenario as pairs of a length and a standard deviation. */
    private static final double[][] SCENARIOS = {
        {200, 1},
        {100, 1, 100, 1.5},
        {100, 1, 100, 1.5, 100, 1},
        {100, 1, 100, 1.4, 100, 1, 100, 1.4, 100, 1},
        {100, 1, 50, 1.6, 100, 1, 150, 1.2, 100, 1}
    };

    private static final ChangeStatistic[] TABLE_15_COLUMNS = {
        ChangeStatistic.FOURIER, ChangeStatistic.CUSUM, ChangeStatistic.MOOD, ChangeStatistic.CF, ChangeStatistic.LOG
    };

    @ParameterizedTest
    @CsvSource({
        "5, FOURIER, uniform:a=0.5, 80",
        "5, FOURIER, laplace:a=1, 80",
        "5, FOURIER, gaussian:a=1.5, 81",
        "10, FOURIER, uniform:a=1.5, 72",
        "10, FOURIER, laplace:a=0.5, 71",
        "10, FOURIER, gaussian:a=1, 72",
        "5, CF, uniform:a=1, 69",
        "5, CF, gaussian:a=0.5, 66",
        "10, CF, laplace:a=1.5, 46",
        "10, CF, gaussian:a=1.5, 49"
    })
    void table14(int blocks, ChangeStatistic statistic, String weight, String printed) {
        compare(
                "14 " + statistic + " " + weight,
                printed,
                1000,
                test(statistic).withBlocks(blocks).withWeight(Weight.named(weight)),
                1,
                "gaussian");
    }

    @ParameterizedTest
    @CsvSource({
        "0, gaussian, 5.2 4.9 5.3 5.0 5.4",
        "0, t5, 5.0 3.5 5.1 5.3 5.1",
        "0, exponential, 5.0 3.0 4.8 5.2 5.1",
        "1, gaussian, 71.0 89.3 78.4 44.1 74.6",
        "1, t5, 47.2 51.1 65.8 35.1 47.4",
        "1, exponential, 49.1 31.8- 99.0 26.3 41.4",
        "2, gaussian, 78.5 2.6+ 38.1 55.2+ 82.7",
        "2, t5, 50.6 1.9+ 29.0 42.9 52.3",
        "3, gaussian, 77.7+ 0.7+ 14.6+ 55.6+ 80.1+",
        "4, gaussian, 88.9 0.3+ 14.6 80.8+ 92.0"
    })
    void table15(int scenario, String law, String row) {
        String[] printed = row.split(" ", -1);
        org.assertj.core.api.SoftAssertions.assertSoftly(all -> IntStream.range(0, printed.length)
                .forEach(column -> all.check(() -> compare(
                        "15 " + TABLE_15_COLUMNS[column] + " " + law + " scenario " + scenario,
                        printed[column],
                        10_000,
                        test(TABLE_15_COLUMNS[column]),
                        scenario,
                        law))));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.07", "1, 0.70", "2, 1.05", "3, 1.66+", "4, 2.16-"})
    void table16(int scenario, String printed) {
        RecursiveSplitting splitting =
                RecursiveSplitting.of(test(ChangeStatistic.FOURIER)).withLocator(Locator.CONTRAST);
        double[] counts =
                simulate(scenario, "t5", series -> splitting.split(series).breaks().length);
        double mean = Arrays.stream(counts).average().orElseThrow();
        double variance = Arrays.stream(counts)
                .map(count -> (count - mean) * (count - mean))
                .average()
                .orElseThrow();

        hold("16 scenario " + scenario, printed, mean, 3.5 * Math.sqrt(variance * (1.0 / SERIES + 1e-4)) + 0.005);
    }

    @ParameterizedTest
    @CsvSource({"1, 4.7", "2, 22.2", "5, 65.1"})
    void table17(int stretches, String printed) {
        ConstancyTest test = test(ChangeStatistic.FOURIER)
                .withFeature(Feature.named("kurtosis"))
                .withPermutations(99);
        SplittableRandom random = new SplittableRandom(17);
        double rate = IntStream.range(0, 400)
                .mapToDouble(trial -> test.test(IntStream.range(0, 3000 * Math.max(2, stretches))
                                                .mapToDouble(i -> stretches > 1 && i / 3000 % 2 == 1
                                                        ? student(10, random)
                                                        : random.nextGaussian())
                                                .toArray())
                                        .pValue()
                                <= 0.05
                        ? 100
                        : 0)
                .average()
                .orElseThrow();

        hold("17 with " + stretches + " stretches", printed, rate, tolerance(printed, 400, 1000));
    }

    private static ConstancyTest test(ChangeStatistic statistic) {
        return ConstancyTest.of(statistic)
                .withNull(NullModel.INDEPENDENT)
                .withPermutations(299)
                .withExecution(Execution.defaults().withThreads(1));
    }

    private static void compare(
            String cell, String printed, int theirSeries, ConstancyTest test, int scenario, String law) {
        double rate = Arrays.stream(
                        simulate(scenario, law, series -> test.test(series).pValue() <= 0.05 ? 100 : 0))
                .average()
                .orElseThrow();
        hold(cell, printed, rate, tolerance(printed, SERIES, theirSeries));
    }

    /** 3.5 standard errors of the difference of two rates in percent, and half a printed digit. */
    private static double tolerance(String printed, int ourSeries, int theirSeries) {
        double theirs = Double.parseDouble(printed.replaceAll("[+-]", ""));
        return 3.5 * Math.sqrt(theirs * (100 - theirs) * (1.0 / ourSeries + 1.0 / theirSeries))
                + (printed.contains(".") ? 0.05 : 0.5);
    }

    private static void hold(String cell, String printed, double ours, double tolerance) {
        System.out.printf(Locale.ROOT, "Table %s: printed %s, ours %.2f%n", cell, printed, ours);
        if (printed.endsWith("+") || printed.endsWith("-")) {
            double lead = ours - Double.parseDouble(printed.replaceAll("[+-]", ""));
            assertThat(printed.endsWith("+") ? lead : -lead).as(cell).isGreaterThan(tolerance / 2);
        } else {
            assertThat(ours).as(cell).isCloseTo(Double.parseDouble(printed), within(tolerance));
        }
    }

    private static double[] simulate(int scenario, String law, ToDoubleFunction<double[]> outcome) {
        double[] parts = SCENARIOS[scenario];
        SplittableRandom random = new SplittableRandom(scenario);
        return IntStream.range(0, SERIES)
                .mapToObj(trial -> IntStream.range(0, parts.length / 2)
                        .boxed()
                        .flatMapToDouble(part -> DoubleStream.generate(() -> parts[2 * part + 1] * draw(law, random))
                                .limit((long) parts[2 * part]))
                        .toArray())
                .toList()
                .parallelStream()
                .mapToDouble(outcome)
                .toArray();
    }

    private static double draw(String law, SplittableRandom random) {
        return switch (law) {
            case "t5" -> student(5, random);
            case "exponential" -> random.nextExponential() - 1;
            default -> random.nextGaussian();
        };
    }

    /** With variance 1. */
    private static double student(int degrees, SplittableRandom random) {
        return random.nextGaussian()
                * Math.sqrt((degrees - 2)
                        / DoubleStream.generate(random::nextGaussian)
                                .limit(degrees)
                                .map(z -> z * z)
                                .sum());
    }
}
