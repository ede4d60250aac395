package org.ordstat.cli.order;

import java.util.Locale;
import java.util.stream.IntStream;
import org.ordstat.core.band.Band;
import org.ordstat.core.band.CountDistribution;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Sides;
import org.ordstat.core.band.Statistic;
import org.ordstat.report.Chart;
import org.ordstat.report.Wording;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import picocli.CommandLine.Option;

/** The options that choose a goodness-of-fit test. */
final class TestOptions {
    static final String EXACT =
            "Above a million values too, find the level and the p-value exactly. That may take minutes.";

    private static final int ALL_DRAWN = 10_000;

    @Option(
            names = "--statistic",
            paramLabel = "NAME",
            description =
                    "ell (equal local levels, default), ks (Kolmogorov-Smirnov), hc (higher criticism) or bj (Berk-Jones).")
    String statistic = "ell";

    @Option(names = "--sides", paramLabel = "S", description = "two (default), lower (values too small) or upper.")
    Sides sides = Sides.TWO;

    @Option(names = "--alpha", paramLabel = "A", description = "The level. Default: 0.05.")
    double alpha = 0.05;

    @Option(
            names = "--dist",
            paramLabel = "D",
            description = "The null distribution, such as normal:mean=0,sd=2 or poisson:mean=3. Default: uniform.")
    String distribution = "uniform";

    GoodnessOfFit test(Execution execution) {
        return withoutLaw(execution).withDistributionNamed(distribution);
    }

    Distribution law() {
        return CountDistribution.isNamedBy(distribution)
                ? CountDistribution.named(distribution)
                : Distribution.named(distribution);
    }

    GoodnessOfFit withoutLaw(Execution execution) {
        return GoodnessOfFit.of(Statistic.named(statistic))
                .withSides(sides)
                .withAlpha(alpha)
                .withExecution(execution);
    }

    Chart bandChart(String title, String yLabel, Band band, double[] expected) {
        return bandChart(title, yLabel, band, expected, law().toString());
    }

    Chart bandChart(String title, String yLabel, Band band, double[] expected, String law) {
        double[] ends = {expected[0], expected[expected.length - 1]};
        int[] drawn = drawn(expected.length);
        return Chart.titled(title, "expected under " + law, yLabel)
                .band(
                        Wording.percent(1 - alpha) + " simultaneous band",
                        IntStream.of(drawn)
                                .mapToDouble(index -> expected[index])
                                .toArray(),
                        IntStream.of(drawn).mapToDouble(band::lowerAt).toArray(),
                        IntStream.of(drawn).mapToDouble(band::upperAt).toArray())
                .dashed("perfect fit", ends, ends)
                .caption("Under the null distribution, all sorted values lie within the band at once with a chance of "
                        + Wording.percent(1 - alpha) + ".");
    }

    /** The indices at which a band is drawn: all near its ends, where it bends, and one in fifty further in. */
    static int[] drawn(int n) {
        return IntStream.iterate(0, index -> index <= n / 2, index -> index + 1 + (n > ALL_DRAWN ? index / 50 : 0))
                .flatMap(index -> IntStream.of(index, n - 1 - index))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Such as "Berk-Jones test of 100 values against normal, lower side". */
    String title(String noun, int n) {
        return title(noun, n, law().toString());
    }

    String title(String noun, int n, String law) {
        return Statistic.named(statistic).title() + " " + noun + " " + Wording.count(n, "value") + " against " + law
                + (sides == Sides.TWO ? "" : ", " + sides.name().toLowerCase(Locale.ROOT) + " side");
    }
}
