package org.ordstat.cli.maldi;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that choose how channels are scored. */
final class StatisticOptions {
    @Option(names = "--statistic", paramLabel = "NAME", description = "auc (default), xi, tau-star, hoeffding or bkr.")
    String name = "auc";

    @Option(names = "--subsample", paramLabel = "M", description = "Average auc or xi over subsamples of this size.")
    @Nullable
    Integer subsample;

    @Option(
            names = "--draws",
            paramLabel = "L",
            description = "The number of random subsamples. Default: all, exactly.")
    @Nullable
    Integer draws;

    Screening screening(Invocation invocation) {
        Screening screening = Screening.of(ChannelStatistic.named(name)).withExecution(invocation.execution());
        if (subsample == null) {
            if (draws != null) {
                throw new InvalidInputException("--draws needs --subsample, the size of a subsample.");
            }
            return screening;
        }
        return draws == null ? screening.withSubsamples(subsample) : screening.withSubsamples(subsample, draws);
    }

    String title() {
        return ChannelStatistic.named(name).title() + (subsample == null ? "" : " over subsamples of " + subsample);
    }
}
