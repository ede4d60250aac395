package org.ordstat.cli.order;

import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Sides;
import org.ordstat.core.band.Statistic;
import org.ordstat.spi.Execution;
import picocli.CommandLine.Option;

/** The options that choose a goodness-of-fit test. */
final class TestOptions {
    static final String EXACT =
            "Above a million values too, find the level and the p-value exactly. That may take minutes.";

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

    GoodnessOfFit withoutLaw(Execution execution) {
        return GoodnessOfFit.of(Statistic.named(statistic))
                .withTail(sides.tail())
                .withAlpha(alpha)
                .withExecution(execution);
    }
}
