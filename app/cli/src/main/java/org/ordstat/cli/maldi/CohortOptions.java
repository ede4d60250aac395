package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.cohort.LabelTables;
import org.ordstat.maldi.imzml.Cohort;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that name a cohort in place of one image, and the unit of the comparison. */
final class CohortOptions {
    @Option(
            names = "--cohort",
            paramLabel = "FILE",
            description =
                    "In place of the image: a table of sections, with the column file and, if pixels are labelled, labels.")
    @Nullable
    Path table;

    @Option(
            names = "--unit",
            paramLabel = "WHAT",
            description = "pixel or group. Default: group with --cohort, else pixel.")
    @Nullable
    Unit unit;

    @Takes(Takes.Kind.FOLDER)
    @Option(
            names = "--work",
            paramLabel = "DIR",
            description =
                    "Keep each section's finished summaries there, so that a killed run goes on where it stopped.")
    @Nullable
    Path work;

    enum Unit {
        PIXEL,
        GROUP
    }

    boolean byGroup() {
        return unit == null ? table != null : unit == Unit.GROUP;
    }

    Labelled read(SpectraOptions input, Invocation invocation) {
        if (work != null && (table == null || !byGroup())) {
            throw new InvalidInputException("--work is for a --cohort whose unit is the group.");
        }
        Labelled study = table == null ? ofOneFile(input, invocation) : ofCohort(table, input, invocation);
        return byGroup() ? study.byGroup(invocation.execution(), input.caveats) : study;
    }

    private Labelled ofOneFile(SpectraOptions input, Invocation invocation) {
        if (byGroup() && input.groupColumn == null) {
            throw new InvalidInputException("--unit group needs --group, the column that names the patient or core.");
        }
        Dataset data = input.readLabelled(invocation);
        return new Labelled(
                data,
                input.labels(data),
                List.of(input.negativeClass(data), input.positiveClass(data)),
                null,
                channels -> Arrays.stream(channels)
                        .mapToObj(channel -> SpectrumCharts.ionImage(data, channel))
                        .toList());
    }

    private Labelled ofCohort(Path file, SpectraOptions input, Invocation invocation) {
        if (input.source != null || input.labelsFile != null) {
            throw new InvalidInputException(
                    "--cohort stands in place of the image and its --labels. List those in its columns file and labels.");
        }
        MzAxis axis = input.axis.axis();
        CohortFiles sections = new CohortFiles(input, invocation);
        Cohort cohort = Cohort.of(sections.sections(file))
                .withAxis(axis)
                .withNormalization(input.normalization())
                .withExecution(invocation.execution());
        if (!input.classes.isEmpty()) {
            if (input.classes.size() != 2) {
                throw new InvalidInputException(
                        "--classes takes two different values of the column that --class names.");
            }
            cohort = cohort.withClasses(
                    LabelTables.spelling(input.classes.get(0)), LabelTables.spelling(input.classes.get(1)));
        }
        cohort = input.positive == null ? cohort : cohort.withPositive(LabelTables.spelling(input.positive));
        cohort = input.polarity == null ? cohort : cohort.withPolarity(input.polarity);
        CohortSpectra read = !byGroup() ? cohort.pixels() : work == null ? cohort.units() : cohort.units(work);
        input.caveats.addAll(sections.caveats());
        input.caveats.addAll(read.caveats());
        Dataset data = new Dataset(read.spectra(), List.of(), Places.of(List.of(), List.of()), Map.of());
        return new Labelled(
                data,
                read.labels(),
                read.classes(),
                null,
                channels -> CohortCharts.ionImages(read, data, channels, input.slice));
    }
}
