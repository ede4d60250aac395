package org.ordstat.cli.maldi;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.PixelDependence;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Option;

/** The options that choose how channels are scored. */
final class StatisticOptions {
    private static final String MODERATED_T = "moderated-t";

    @Option(
            names = "--statistic",
            paramLabel = "NAME",
            description = "auc (default for pixels), moderated-t (default for groups), xi, tau-star, hoeffding or bkr.")
    String name = "";

    @Option(names = "--subsample", paramLabel = "M", description = "Average auc or xi over subsamples of this size.")
    @Nullable
    Integer subsample;

    @Option(
            names = "--draws",
            paramLabel = "L",
            description = "The number of random subsamples. Default: all, exactly.")
    @Nullable
    Integer draws;

    @Option(
            names = "--dependence",
            paramLabel = "KIND",
            description =
                    "spatial allows for neighbouring pixels being alike, and none does not. Default: auto, which is spatial where they are.")
    PixelDependence dependence = PixelDependence.AUTO;

    Screening screening(Invocation invocation, SpectraOptions input, CohortOptions cohort) {
        if (name.isEmpty()) {
            name = cohort.byGroup() ? MODERATED_T : "auc";
        }
        if (isModeratedT() && !cohort.byGroup()) {
            throw Sentence.refusal("The moderated t compares groups. Add {unit group}, and name them with {group}.");
        }
        Screening chosen = isModeratedT() ? Screening.moderatedT() : Screening.of(ChannelStatistic.named(name));
        Screening screening = (cohort.byGroup() ? chosen.withGroupsAsUnits() : chosen.onAxis(input.axis.axis()))
                .withDependence(dependence)
                .withExecution(invocation.execution());
        if (subsample == null) {
            if (draws != null) {
                throw Sentence.refusal("{draws} needs {subsample}, the size of a subsample.");
            }
            return screening;
        }
        return draws == null ? screening.withSubsamples(subsample) : screening.withSubsamples(subsample, draws);
    }

    boolean isDefault() {
        return name.isEmpty() && subsample == null && dependence == PixelDependence.AUTO;
    }

    boolean isModeratedT() {
        return name.equalsIgnoreCase(MODERATED_T);
    }

    String title() {
        return isModeratedT()
                ? "the moderated t"
                : ChannelStatistic.named(name).title() + (subsample == null ? "" : " over subsamples of " + subsample);
    }
}
