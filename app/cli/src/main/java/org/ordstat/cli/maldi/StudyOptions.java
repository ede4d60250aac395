package org.ordstat.cli.maldi;

import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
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

    /** Whether one file names its groups, and nothing says that its pixels are to be compared. */
    boolean leavesUnitOpen() {
        return spectra.groupColumn != null && cohort.table == null && cohort.unit == null && statistic.isDefault();
    }

    /** The study by the unit that suits its labels, which then counts as chosen. */
    Labelled readBySuitedUnit(Invocation invocation) {
        Labelled pixels = read(invocation);
        if (!Screening.suitedTo(pixels.labels()).comparesGroups()) {
            return pixels;
        }
        cohort.unit = CohortOptions.Unit.GROUP;
        invocation.note(Caveat.note(
                        CaveatKind.DEPENDENT_PIXELS,
                        "The spectra of one group are alike, so the groups' means are compared, with the group as the unit.")
                .withRemedy(Remedy.of("unit", "group")));
        return pixels.byGroup(invocation.execution());
    }

    /** A cohort with too few groups for the folds is refused before it is read. */
    Labelled read(Invocation invocation, OptionalInt folds) {
        return cohort.read(spectra, folds, invocation);
    }
}
