package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.OptionalInt;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.numerics.Indices;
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
        if (cohort.unit == null
                && spectra.groupColumn != null
                && (statistic.isModeratedT() || !cohort.covariates.isEmpty())) {
            cohort.unit = CohortOptions.Unit.GROUP;
        }
        return statistic.screening(invocation, spectra, cohort);
    }

    Labelled read(Invocation invocation) {
        return read(invocation, OptionalInt.empty());
    }

    /** Whether one file names its groups, and nothing says that its pixels are to be compared. */
    boolean leavesUnitOpen() {
        return spectra.groupColumn != null
                && cohort.table == null
                && cohort.unit == null
                && cohort.covariates.isEmpty()
                && statistic.isDefault();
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
                        "Spectra of one group are not independent, so the group was taken as the unit, and its mean spectrum was tested.")
                .withRemedy(Remedy.of("unit", "group")));
        Labelled units = pixels.byGroup(invocation.execution());
        // The moderated t takes logarithms.
        if (Indices.any(
                units.labels().count(),
                unit -> Arrays.stream(units.study().spectra().spectrum(unit)).anyMatch(mean -> mean < 0))) {
            statistic.name = "auc";
        }
        return units;
    }

    /** A cohort with too few groups for the folds is refused before it is read. */
    Labelled read(Invocation invocation, OptionalInt folds) {
        return cohort.read(spectra, folds, invocation);
    }
}
