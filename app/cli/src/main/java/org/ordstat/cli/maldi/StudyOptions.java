package org.ordstat.cli.maldi;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.screen.Screening;
import picocli.CommandLine.Mixin;

/** The options of a command that scores channels on labelled spectra. */
final class StudyOptions {
    @Mixin
    SpectraOptions spectra;

    @Mixin
    CohortOptions cohort;

    @Mixin
    StatisticOptions statistic;

    Screening screening(Invocation invocation) {
        return statistic.screening(invocation, spectra, cohort);
    }

    Labelled read(Invocation invocation) {
        return cohort.read(spectra, invocation);
    }
}
