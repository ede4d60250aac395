package org.ordstat.cli.maldi;

import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.describe.Labelled;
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
        spectra.noteUnused(invocation);
        return statistic.screening(invocation, spectra, cohort);
    }

    Labelled read(Invocation invocation) {
        return read(invocation, OptionalInt.empty());
    }

    /** A cohort with too few groups for the folds is refused before it is read. */
    Labelled read(Invocation invocation, OptionalInt folds) {
        return cohort.read(spectra, folds, invocation);
    }
}
