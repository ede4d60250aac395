package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.describe.CohortCharts;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.describe.Labelled;
import org.ordstat.maldi.describe.SpectrumCharts;
import org.ordstat.maldi.imzml.Cohort;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.Places;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.description.Sentence;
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
            description =
                    "pixel or group. Default: group with --cohort, and for select with --group and the default test; else pixel.")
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

    @Option(
            names = "--covariates",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description =
                    "Columns that the moderated t adjusts for, such as batch,age. Words are a factor, and numbers a slope.")
    List<String> covariates = new ArrayList<>();

    enum Unit {
        PIXEL,
        GROUP
    }

    boolean byGroup() {
        return unit == null ? table != null : unit == Unit.GROUP;
    }

    Labelled read(SpectraOptions input, OptionalInt folds, Invocation invocation) {
        if (work != null && (table == null || !byGroup())) {
            throw Sentence.refusal("{work} is for a {cohort} whose unit is the group.");
        }
        if (!covariates.isEmpty() && !byGroup()) {
            throw Sentence.refusal("{covariates} is for {unit group}.");
        }
        Labelled study = table == null ? ofOneFile(input, invocation) : ofCohort(table, input, folds, invocation);
        return byGroup() ? study.byGroup(invocation.execution()) : study;
    }

    private Labelled ofOneFile(SpectraOptions options, Invocation invocation) {
        if (byGroup() && options.groupColumn == null) {
            throw Sentence.refusal("{unit group} needs {group}, the column that names the patient or core.");
        }
        SpectraFile file = new SpectraFile(options.source, invocation);
        boolean isBare = SourceOptions.isImage(file.path()) && options.source.labels == null;
        if (options.source.classColumn() == null && options.source.mask == null) {
            throw Sentence.refusal("Name the column with the classes, as in {class tissue}"
                    + (isBare ? ", and the table that has it with {labels}." : "."));
        }
        SpectraInput input = byGroup()
                ? SpectraInput.readForGroups(options, file, covariates, invocation)
                : SpectraInput.read(options, file, invocation);
        if (options.groupColumn == null) {
            file.checkForPatients();
        }
        Dataset data = input.data();
        return new Labelled(
                input.study(covariates),
                data,
                channels -> Lists.at(channels, channel -> SpectrumCharts.ionImage(data, channel, input.classes())),
                file::addTo);
    }

    private Labelled ofCohort(Path file, SpectraOptions input, OptionalInt folds, Invocation invocation) {
        SourceOptions source = input.source;
        if (source.file != null || source.labels != null || source.mask != null) {
            throw Sentence.refusal(
                    "{cohort} stands in place of the image and its {labels} or {mask}. List those in its columns file and labels.");
        }
        MzAxis axis = input.axis.axis();
        CohortFiles sections = new CohortFiles(input, invocation);
        Cohort cohort = Cohort.of(sections.sections(file, covariates))
                .withAxis(axis)
                .withNormalization(input.normalization())
                .withExecution(invocation.execution());
        cohort = input.classes.isEmpty() ? cohort : cohort.withClasses(input.keptClasses());
        cohort = input.positive == null ? cohort : cohort.withPositive(LabelCells.spelling(input.positive));
        cohort = source.polarity == null ? cohort : cohort.withPolarity(source.polarity);
        cohort = folds.isEmpty() ? cohort : cohort.withFolds(folds.getAsInt());
        CohortSpectra read = !byGroup() ? cohort.pixels() : work == null ? cohort.units() : cohort.units(work);
        Dataset data = new Dataset(
                read.spectra(), List.of(), Places.none(), Map.of(), read.axis().hasPeaks());
        return new Labelled(
                LabelledSpectra.of(read),
                data,
                channels -> CohortCharts.ionImages(read, data, channels, source.slice),
                report -> ImageReports.withShifts(report, read).caveats(sections.caveats()));
    }
}
